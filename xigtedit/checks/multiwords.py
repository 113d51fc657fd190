"""Multiword tokens that do not agree with their sentence."""

from collections.abc import Iterator

from xigtedit.checks.problem import Problem
from xigtedit.model.multiwords import as_written, multiwords
from xigtedit.model.network import Network
from xigtedit.model.wording import quote


def check_multiwords(network: Network) -> Iterator[Problem]:
    for words, form, _ in multiwords(network):
        if (written := as_written(network, words)) and written != network.text(form):
            message = (
                f"The multiword token is {quote(network.text(form))}, but for its words"
                f" the sentence has {quote(written)}."
            )
            yield Problem("multiword-mismatch", "warning", message, network.tier_of(form).key, form)
