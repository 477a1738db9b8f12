"""Backups that restore into either kind of database, in this release or a later one."""
