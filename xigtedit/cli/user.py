"""`xigtedit user`: manage the accounts of a shared server."""

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from xigtedit.cli.serve import state_option
from xigtedit.errors import Refusal

if TYPE_CHECKING:
    from xigtedit.workspace.state.accounts import Accounts

_ROLE = click.Choice(["viewer", "annotator", "administrator"])


def _accounts(state_dir: Path) -> "Accounts":
    from xigtedit.workspace.state.accounts import (
        Accounts,  # the other commands start faster without it
    )

    return Accounts(state_dir)


def _password() -> str:
    if sys.stdin.isatty():
        return str(click.prompt("Password", hide_input=True, confirmation_prompt=True))
    return _piped_line().rstrip("\r")


def _piped_line() -> str:
    """Not in the code page that Windows assumes, unless it is no Unicode. PowerShell writes UTF-16
    into files, and may put a byte-order mark before UTF-8."""
    data = sys.stdin.buffer.readline()
    encoding: str = json.detect_encoding(data.ljust(4))
    if not encoding.startswith("utf-8"):
        data += sys.stdin.buffer.read()  # there, the byte of a line feed may be part of a letter
    try:
        return data.decode(encoding).partition("\n")[0]
    except UnicodeDecodeError:
        encoding = sys.stdin.encoding
    try:
        line = data.decode(encoding).partition("\n")[0]
    except UnicodeDecodeError:
        raise Refusal("the password on standard input is neither UTF-8 nor UTF-16") from None
    click.echo(f"xigtedit: the password is not in UTF-8, and was read as {encoding}", err=True)
    return line


@click.group()
def user() -> None:
    """Manage accounts. A server that has any asks everyone to sign in."""


@user.command()
@click.argument("name")
@click.option("--role", type=_ROLE, help="Default: administrator for the first, then annotator.")
@state_option
def add(name: str, role: Any, state_dir: Path) -> None:
    """Create an account. The password is asked for, or read from standard input."""
    accounts = _accounts(state_dir)
    role = role or ("annotator" if accounts.exist() else "administrator")
    accounts.add(name, role, _password())
    click.echo(f"Added the {role} {name}.")


@user.command("list")
@state_option
def list_accounts(state_dir: Path) -> None:
    """List the accounts with their roles."""
    for name, role in _accounts(state_dir).people():
        click.echo(f"{name}\t{role}")


@user.command()
@click.argument("name")
@state_option
def remove(name: str, state_dir: Path) -> None:
    """Remove an account, which ends its access at once. Its edits stay."""
    _accounts(state_dir).remove(name)


@user.command("role")
@click.argument("name")
@click.argument("role", type=_ROLE)
@state_option
def set_role(name: str, role: Any, state_dir: Path) -> None:
    """Give an account another role."""
    _accounts(state_dir).set_role(name, role)


@user.command()
@click.argument("name")
@state_option
def password(name: str, state_dir: Path) -> None:
    """Set a new password, which signs the account out everywhere."""
    _accounts(state_dir).set_password(name, _password())
