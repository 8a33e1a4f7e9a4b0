"""A multimer's sites as a rule file gives them, and a variant that adds a site or a state.

All that such a variant inherits has to keep its meaning. A rule on `{m}` does, since it leaves alone what it does not
mention. Two things would not: a name such as H060, and a start or a supply for each form. So the merged file remembers
what the multimer `was`, and keeps those entries to the forms that they had.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..errors import KaiError
from .pattern import sides_of
from .templates import names_in
from .yaml_reader import Table, table_at, text_at, where


def sites_in(entry: Mapping[str, Any]) -> list[Sequence[str]]:
    """`states` is a site without a name."""
    return [*filter(None, [entry.get("states")]), *entry.get("sites", {}).values()]


def amended_multimer(merged: Table, name: str, entry: Mapping[str, Any], inherited: Mapping[str, Any]) -> Table:
    """Of a variant. It also amends the starts and the families in `merged`, which are so far those of the parent."""
    new = {**inherited, **entry}
    if sites := {**inherited.get("sites", {}), **entry.get("sites", {})}:
        new["sites"] = sites
    if "states" not in entry and any(set(new.get("states", ["-"])) <= set(site) for site in sites.values()):
        del new["states"]  # the variant has given that site a name
    new.pop("was", None)
    before, after = sites_in(inherited), sites_in(new)
    if not all(any(set(old) <= set(site) for site in after) for old in before):
        return table_at(new, where(entry))  # it takes a state away, and so is another multimer
    was = list(inherited.get("was", ()))
    if after != before:
        was.append({key: inherited[key] for key in ("states", "sites") if key in inherited})
        known = {state for site in before for state in site}
        added = [
            state for site in after for state in (site[1:] if known.isdisjoint(site) else site) if state not in known
        ]
        had = f"{' + '.join(added) or 0} == 0"
        _keep_starts(merged["initial"], name, had, before)
        _keep_supplies(merged["reactions"], name, had)
    return table_at(new | ({"was": was} if was else {}), where(entry))


def _keep_starts(starts: Table, multimer: str, had: str, sites: Sequence[Sequence[str]]) -> None:
    for template, entry in starts.items():
        if multimer not in names_in(template):
            continue
        keys = dict(entry) if isinstance(entry, dict) else {"value": entry}
        if shares := keys.get("monomers"):  # the first state of a site may be another one now
            unnamed = {site[0]: text_at("1", where(shares)) for site in sites if shares.keys().isdisjoint(site)}
            keys["monomers"] = table_at(shares | unnamed, where(shares))
        else:
            keys["only"] = _both(keys.get("only"), had, where(entry))
        starts[template] = table_at(keys, where(entry))


def _keep_supplies(families: Table, multimer: str, had: str) -> None:
    for name, entry in families.items():
        left, right, is_reversible = sides_of(entry["rule"])
        on_the_left, on_the_right = (multimer in names_in(" ".join(side)) for side in (left, right))
        if on_the_right and not on_the_left and not is_reversible:
            families[name] = table_at(entry | {"where": _both(entry.get("where"), had, where(entry))}, where(entry))
        elif on_the_right != on_the_left and is_reversible:
            raise KaiError(
                f"the inherited family '{name}' makes this multimer and unmakes it, and cannot say in which of the new "
                "forms. List it under 'remove', and write it anew."
            )


def _both(condition: str | None, other: str, place: str) -> str:
    return text_at(f"({condition}) and {other}" if condition else other, where(condition) or place)
