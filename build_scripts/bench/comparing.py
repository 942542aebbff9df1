"""One row of the benchmark."""

from collections.abc import Sequence
from statistics import median

from build_scripts.bench.native import MissingPeerError, Peer

MOST_TURNS = 11


def _seconds(peer: Peer) -> float:
    seconds, right = peer.measure()
    if not right:
        raise ValueError(f"{peer.name} gave a wrong answer.")
    return seconds


def compare(title: str, ours: Peer, peers: Sequence[Peer], target: float | None, fastest: bool = False) -> float:
    """Ours and the peers take turns, so that a slow spell of the machine falls on all of them.

    The target is about the first peer, or else about the `fastest`.
    """
    times: dict[Peer, list[float]] = {peer: [] for peer in (ours, *peers)}
    missing: dict[Peer, MissingPeerError] = {}
    for turn in range(min(ours.repeats, MOST_TURNS)):
        for peer in times:
            try:
                if turn < peer.repeats and peer not in missing:
                    times[peer].append(_seconds(peer))
            except MissingPeerError as error:
                missing[peer] = error
    if ours in missing:
        print(f"\n{title}: MISSING ({missing[ours]})")
        return 0
    seconds = median(times[ours])
    print(f"\n{title}: {seconds:.3f} s (median of {len(times[ours])})")
    measured = [peer for peer in peers if peer not in missing]
    rival = min(measured, key=lambda peer: median(times[peer])) if fastest and measured else peers[0]
    for peer in peers:
        if peer in missing:
            print(f"  {peer.name}: MISSING ({missing[peer]})")
            continue
        ratio = seconds / median(times[peer])
        judged = f", target {target:.3g}: {'met' if ratio <= target else 'MISSED'}" if target and peer is rival else ""
        print(f"  {peer.name}: {median(times[peer]):.3f} s, ratio {ratio:.3g}{judged}", flush=True)
    return seconds
