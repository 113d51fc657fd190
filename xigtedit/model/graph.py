"""The tier graph. Importing networkx is slow, so only code that needs the graph imports this."""

import networkx as nx

from xigtedit.model.network import Network


def tier_graph(network: Network) -> "nx.DiGraph[str]":
    """An edge runs from each tier to the tiers that refer to it, apart from itself."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(network.tiers)
    for key, tier in network.tiers.items():
        declared = [tier.attributes.get(name, "") for name in network.attributes_of(key)]
        reached = [
            network.tier_of(target).key
            for item in tier.items
            for _, target in network.edges(item.key)
        ]
        parents = dict.fromkeys(declared + reached)
        graph.add_edges_from((p, key) for p in parents if p != key and p in network.tiers)
    return graph


def reach(graph: "nx.DiGraph[str]", tier: str) -> list[str]:
    """The tiers that a change to this one can travel to, nearest first."""
    return [child for _, child in nx.bfs_edges(graph, tier)]
