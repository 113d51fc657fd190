"""Lets `python -m xigtedit` stand for the command, where that is not on the PATH."""

from xigtedit.cli import main

main()
