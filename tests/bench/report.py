from statistics import quantiles


def p95(values):
    return quantiles(values, n=20)[-1]


def compare(work, ours, theirs, against, target):
    """Times are in seconds."""
    ratio = ours / theirs
    verdict = "met" if ratio <= target else "MISSED"
    print(
        f"  {work}: {ours * 1e3:.1f} ms; {against}: {theirs * 1e3:.1f} ms; {ratio:.2f}× (at most {target}×: {verdict})"
    )
