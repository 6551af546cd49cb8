"""A mutation that repairs a route's worst flaw.

That is a point far out of the way, or a leg that is too
long. Distances are free to ask for, while evaluate()
would use up an evaluation.
"""


def mutate(genes, problem, rng):
    stops = [problem.origin, *genes, problem.destination]
    km = problem.distance

    def detour(i):
        a, b, c = stops[i:i + 3]  # b is genes[i]
        return km(a, b) + km(b, c) - km(a, c)

    if genes and rng.random() < 0.5:
        del genes[max(range(len(genes)), key=detour)]
        return genes

    # Split the longest leg at one of the three points
    # that halve it best.
    lengths = [km(a, b) for a, b in zip(stops, stops[1:])]
    leg = lengths.index(max(lengths))
    start, end = stops[leg:leg + 2]
    unused = [p for p in problem.inner if p not in genes]
    unused.sort(key=lambda p: max(km(start, p), km(p, end)))
    if unused:
        genes.insert(leg, rng.choice(unused[:3]))
    return genes
