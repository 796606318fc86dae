"""Runs morphdb from a checkout: python cli.py build corpus/"""

from morphdb.commands import main

if __name__ == "__main__":
    main()
