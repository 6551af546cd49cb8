"""A mutation that repairs a route's worst flaw, rather than changing it blindly.

A route suffers from a point that is far out of the way, or from a leg that is too long.
Distances are free to ask for. problem.evaluate() would use up an evaluation.
"""


def mutate(genes, problem, rng):
    stops = [problem.origin] + genes + [problem.destination]
    km = problem.distance

    if genes and rng.random() < 0.5:
        # Drop the point that causes the largest detour. genes[i] is stops[i + 1].
        def detour(i):
            return km(stops[i], genes[i]) + km(genes[i], stops[i + 2]) - km(stops[i], stops[i + 2])

        del genes[max(range(len(genes)), key=detour)]
        return genes

    # Split the longest leg, at one of the three points that halve it best.
    leg = max(range(len(stops) - 1), key=lambda i: km(stops[i], stops[i + 1]))
    unused = [point for point in problem.inner if point not in genes]
    unused.sort(key=lambda point: max(km(stops[leg], point), km(point, stops[leg + 1])))
    if unused:
        genes.insert(leg, rng.choice(unused[:3]))
    return genes
