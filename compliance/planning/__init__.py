"""Looking ahead: headroom and what-if. Nothing here is stored."""
