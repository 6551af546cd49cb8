"""A whole search on DEAP: a (mu + lambda) evolutionary algorithm.

It needs DEAP in the Python that Relay Lab uses: "pip install deap", or Debian's python3-deap.
DEAP draws from the random module, which Relay Lab has seeded.
"""
from deap import algorithms, base, creator, tools

# Two objectives, compared in order, and both to be lowered: minutes late, then cost.
creator.create("Worth", base.Fitness, weights=(-1.0, -1.0))
creator.create("Chromosome", list, fitness=creator.Worth)


def search(problem, rng):
    def drawn():
        return creator.Chromosome(rng.sample(problem.inner, rng.randint(0, min(4, len(problem.inner)))))

    def worth(genes):
        # A chromosome that repeats a point costs infinity, so selection removes it.
        route = problem.evaluate(genes)
        return route.minutes_late, route.cost

    def changed(genes):
        place = rng.randint(0, len(genes))
        genes[place:place + rng.randint(0, 1)] = rng.sample(problem.inner, rng.randint(0, min(1, len(problem.inner))))
        return (genes,)

    toolbox = base.Toolbox()
    toolbox.register("evaluate", worth)
    toolbox.register("mate", tools.cxMessyOnePoint)
    toolbox.register("mutate", changed)
    toolbox.register("select", tools.selTournament, tournsize=2)

    # evaluate() ends the run long before this many generations.
    algorithms.eaMuPlusLambda([drawn() for _ in range(100)], toolbox, mu=100, lambda_=100,
                              cxpb=0.4, mutpb=0.6, ngen=10**9, verbose=False)
