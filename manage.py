#!/usr/bin/env python3
"""Django's usual entry point; the same as the installed `coatledger` command."""

from coatledger.cli import main

if __name__ == "__main__":
    main()
