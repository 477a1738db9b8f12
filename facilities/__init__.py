"""Who and what is regulated, the journal, and how every kind of record is kept."""
