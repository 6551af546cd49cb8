"""A whole search on DEAP: a (mu + lambda) algorithm.

It needs "pip install deap", or Debian's python3-deap.
DEAP draws from the random module, which is seeded.
"""
from deap import algorithms, base, creator, tools

# Two objectives to lower, in order: minutes late, cost.
creator.create("Worth", base.Fitness, weights=(-1, -1))
creator.create("Genes", list, fitness=creator.Worth)


def search(problem, rng):
    def points(most):
        count = rng.randint(0, min(most, len(problem.inner)))
        return rng.sample(problem.inner, count)

    def worth(genes):
        # Genes that repeat a point cost infinity.
        route = problem.evaluate(genes)
        return route.minutes_late, route.cost

    def changed(genes):
        place = rng.randint(0, len(genes))
        genes[place:place + rng.randint(0, 1)] = points(1)
        return (genes,)

    box = base.Toolbox()
    box.register("evaluate", worth)
    box.register("mate", tools.cxMessyOnePoint)
    box.register("mutate", changed)
    box.register("select", tools.selTournament, tournsize=2)

    # evaluate() ends the run long before ngen is reached.
    first = [creator.Genes(points(4)) for _ in range(100)]
    algorithms.eaMuPlusLambda(
        first, box, mu=100, lambda_=100, cxpb=0.4,
        mutpb=0.6, ngen=10**9, verbose=False)
