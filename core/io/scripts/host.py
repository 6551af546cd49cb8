"""Runs a user's script for Relay Lab, and trades lines of JSON with it. Points travel as indices."""
import sys

# With -c, a json.py or random.py in the working folder would be run in place of Python's own.
sys.path[:] = [folder for folder in sys.path if folder]

import atexit, base64, collections, gc, importlib.machinery, io, json, math, numbers, operator, os, random, reprlib
import signal, traceback, types

MARK = b"\x1e\x1frelaylab"
MOST_MEMORY = 2 * 1024**3
SCRIPT_MODULE = "relaylab_script"
FUNCTIONS = ("fitness", "select", "crossover", "mutate", "search")

Route = collections.namedtuple("Route", "genes cost on_time minutes_late legs")
Leg = collections.namedtuple("Leg", "start end mode depart arrive km cost")

# The pipes from and to Relay Lab. A worker process that the script starts afresh has none.
requests = answers = None


class BudgetSpent(Exception):
    """The evaluations are spent."""


class RunOver(BaseException):
    """Relay Lab has asked for the end. It is no Exception, so that it passes most of a script's handlers."""

    was_raised = False


class UnknownPoint(KeyError):
    pass


class WrongValue(TypeError):
    pass


def send(**message):
    answers.write(MARK + json.dumps(message).encode() + b"\n")
    answers.flush()


def receive():
    line = requests.readline()
    if not line:
        os._exit(0)
    message = json.loads(line.decode())
    if "end" in message:
        # Now, in case a thread or an exit handler of the script never ends.
        flush_files()
        RunOver.was_raised = True
        raise RunOver()
    return message


def flush_files():
    """Python's own ending can lose the buffer of a file that is part of a reference cycle."""
    kinds = (io.TextIOWrapper, io.BufferedWriter, io.BufferedRandom)
    for file in [each for each in gc.get_objects() if type(each) in kinds]:
        try:
            file.flush()
        except ValueError:
            pass  # it is closed
        except OSError as error:
            print("%s: %s" % (getattr(file, "name", file), error), file=sys.stderr)


def printable(text):
    """JSON's readers refuse half of a surrogate pair, which Python's strings can hold."""
    return text.encode(errors="backslashreplace").decode()


def short(text):
    return printable(text[:500])


def confine():
    """Against accidents only: the script has the user's rights, and can undo all of this."""
    if os.name != "posix":
        return
    import resource, select

    try:
        os.setsid()
    except OSError:
        pass
    if os.getpgrp() == os.getpid() and os.fork() == 0:
        # Waits for Relay Lab's end of the pipe to close, so that not even its crash leaves anything running.
        for descriptor in (answers.fileno(), 1, 2):
            os.close(descriptor)
        hang_up = select.poll()
        hang_up.register(requests.fileno(), select.POLLHUP)
        hang_up.poll()
        os.killpg(0, signal.SIGKILL)
    try:
        resource.setrlimit(resource.RLIMIT_DATA, (MOST_MEMORY, MOST_MEMORY))
    except (OSError, ValueError):
        pass  # the system has a lower limit, or none of this kind


class Problem:
    def __init__(self, points, origin, destination):
        self._ids = [point[0] for point in points]
        self._indices = {point: index for index, point in enumerate(self._ids)}
        self._positions = [(float(x), float(y)) for _, x, y in points]
        self.origin = self._ids[origin]
        self.destination = self._ids[destination]
        self.inner = [point for point in self._ids if point not in (self.origin, self.destination)]

    def position(self, point):
        return self._positions[self._index(point)]

    def distance(self, first, second):
        (x1, y1), (x2, y2) = self.position(first), self.position(second)
        return math.hypot(x2 - x1, y2 - y1)

    def evaluate(self, genes):
        if answers is None:
            raise RuntimeError("problem.evaluate() works only in the script's own process, not in its workers")
        if RunOver.was_raised:
            # The script swallows every exception, so it would never return.
            atexit._run_exitfuncs()
            os._exit(0)
        indices = self._encode(genes)
        send(evaluate=indices)
        answer = receive()
        if "spent" in answer:
            raise BudgetSpent("the evaluations are spent")
        if answer["route"] is None:
            return Route(self._decode(indices), math.inf, False, math.inf, [])
        return self._route(*answer["route"])

    def _index(self, point):
        if not isinstance(point, str) or point not in self._indices:
            raise UnknownPoint(point)
        return self._indices[point]

    def _encode(self, genes):
        if isinstance(genes, (str, bytes, dict, set, Route)) or not hasattr(genes, "__len__"):
            raise WrongValue("genes must be a list of point ids, not " + reprlib.repr(genes))
        # One gene more than there are points already shows a repeat.
        return [self._index(gene) for gene in genes][: len(self._ids) + 1]

    def _decode(self, indices):
        return [self._ids[index] for index in indices]

    def _route(self, cost, minutes_late, legs):
        legs = [Leg(self._ids[leg[0]], self._ids[leg[1]], *leg[2:]) for leg in legs]
        return Route([leg.start for leg in legs[1:]], cost, minutes_late == 0, minutes_late, legs)


class Importer:
    """Runs the script as a module, with seeded generators. It stands first in sys.meta_path."""

    def __init__(self, setup):
        self.setup = setup

    def find_spec(self, name, path=None, target=None):
        if name == SCRIPT_MODULE:
            return importlib.machinery.ModuleSpec(name, self)
        spec = importlib.machinery.PathFinder.find_spec(name, path) if name == "numpy.random" else None
        if spec:
            # Seeded as it is imported, since the script may draw from it on the very next line.
            run = spec.loader.exec_module
            spec.loader.exec_module = lambda module: (run(module), self.seed_numpy(module))
        return spec

    def seed_numpy(self, module):
        seeds = random.Random("numpy %d" % self.setup["seed"])
        module.seed(seeds.getrandbits(32))
        if hasattr(module, "bit_generator"):
            # Where default_rng() takes its seed from, if it is given none.
            module.bit_generator.randbits = seeds.getrandbits

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        path, seed = self.setup["path"], self.setup["seed"]
        module.__file__ = path
        # Not the seed of `rng`, or both would give the same numbers.
        random.seed("module %d" % seed)
        exec(compile(base64.b64decode(self.setup["source"]), path, "exec"), vars(module))
        if "numpy" in sys.modules:
            sys.modules["numpy"].random.seed(seed)


class ScriptFolder(str):
    """The script's entry in sys.path.

    A worker that multiprocessing starts afresh ("spawn", "forkserver") must import the script and our classes, and
    neither is a file that it could find. It is sent a pickle of sys.path, so this entry's pickle brings both along.
    """

    def __reduce__(self):
        names = {"__name__": "__main__", "WORKER_SETUP": self.setup}
        return eval, ("exec(WORKER_SETUP['host']) or prepare_imports(WORKER_SETUP)", names)


def prepare_imports(setup):
    """Makes the script and our classes importable in this process. Returns the entry for sys.path."""
    sys.meta_path.insert(0, Importer(setup))
    for kind in (Problem, Route, Leg, UnknownPoint, WrongValue):
        vars(sys.modules["__main__"]).setdefault(kind.__name__, kind)
    folder = ScriptFolder(os.path.dirname(setup["path"]))
    folder.setup = setup
    return folder


class OwnModules:
    """Finds the modules that a script imports, apart from Python's own and installed packages."""

    def __init__(self):
        """Call it before the script is loaded, or a neighbour named ast.py would stand in for Python's."""
        import ast

        self.ast = ast
        self.seen = set(sys.modules) | {SCRIPT_MODULE}
        self.files = {}

    def of(self, source):
        """Maps names such as "tools/moves.py" to paths. Imports inside functions count too, and are not run."""
        for name, module in list(sys.modules.items()):
            if isinstance(module, types.ModuleType) and name not in self.seen:
                self.add(name, object.__getattribute__(module, "__dict__").get("__file__"))
        self.scan(source, "")
        return self.files

    def add(self, name, path):
        if name in self.seen or not isinstance(path, str):
            return
        self.seen.add(name)
        is_installed = {"site-packages", "dist-packages"} & set(path.split(os.sep))
        if is_installed or path.startswith(os.path.dirname(os.__file__) + os.sep) or not os.path.isfile(path):
            return
        file_name = os.path.basename(path)
        package = name if file_name.startswith("__init__.") else name.rpartition(".")[0]
        self.files[short("/".join(package.split(".") + [file_name]).lstrip("/"))] = printable(os.path.abspath(path))
        try:
            with open(path, "rb") as file:
                self.scan(file.read(), package)
        except OSError:
            pass  # Relay Lab notes that it cannot be read

    def scan(self, source, package):
        try:
            nodes = list(self.ast.walk(self.ast.parse(source)))
        except (SyntaxError, ValueError, RecursionError):
            return  # a compiled module, or one whose import will fail
        for node in nodes:
            if isinstance(node, self.ast.Import):
                for alias in node.names:
                    self.find(alias.name.split("."))
            elif isinstance(node, self.ast.ImportFrom):
                parents = package.split(".")[: 1 - node.level or None] if node.level else []
                for alias in node.names:
                    self.find(parents + (node.module.split(".") if node.module else []) + [alias.name])

    def find(self, parts):
        folders = sys.path
        for count, part in enumerate(parts, 1):
            spec = importlib.machinery.PathFinder.find_spec(part, folders)
            if spec is None:
                return
            self.add(".".join(parts[:count]), spec.origin)
            folders = list(spec.submodule_search_locations or [])


class Host:
    def __init__(self, setup):
        self.path = setup["path"]
        self.setup = setup
        self.problem = Problem(**setup["problem"]) if setup["problem"] else None
        self.rng = random.Random(setup["seed"])
        self.module = types.ModuleType(SCRIPT_MODULE)
        self.fitnesses = []

    def load(self):
        # A run has a problem. Without one, Relay Lab only wants to know what the script is made of.
        own_modules = None if self.problem else OwnModules()
        sys.modules[self.module.__name__] = self.module
        sys.argv = [self.path]
        sys.path.insert(0, prepare_imports(self.setup))
        Importer(self.setup).exec_module(self.module)
        code = {name: getattr(value, "__code__", None) for name, value in vars(self.module).items() if callable(value)}
        lines = {name: each.co_firstlineno for name, each in code.items() if each and each.co_filename == self.path}
        functions = {name: lines.get(name, 0) for name in FUNCTIONS if name in code}
        near = {
            wanted: name
            for wanted in FUNCTIONS
            for name in lines
            if wanted not in functions and name.lower().startswith(wanted[:5]) and len(name) <= len(wanted) + 3
        }
        imports = own_modules.of(base64.b64decode(self.setup["source"])) if own_modules else {}
        return {"functions": functions, "near": near, "imports": imports}

    def call(self, name, arguments):
        function, problem = getattr(self.module, name), self.problem
        if name == "fitness":
            value = function(problem._route(*arguments[0]), problem)
        elif name == "select":
            self.fitnesses = arguments[0] or self.fitnesses
            value = function(list(self.fitnesses), self.rng)
        else:
            value = function(*[problem._decode(genes) for genes in arguments], problem, self.rng)
        try:
            return {"value": self.checked(name, value)}
        except (TypeError, OverflowError):
            return {"wrong": short(reprlib.repr(value))}

    def checked(self, name, value):
        if name == "search":
            return None
        if name == "fitness" and isinstance(value, numbers.Real) and math.isfinite(value):
            return float(value)
        if name == "select" and 0 <= operator.index(value) < len(self.fitnesses):
            return operator.index(value)
        if name == "crossover" and len(value) == 2:
            return [self.problem._encode(child) for child in value]
        if name == "mutate":
            return self.problem._encode(value)
        raise WrongValue()

    def line_in(self, frames):
        """The innermost line of the script's own file, or 0."""
        return ([0] + [frame.lineno or 0 for frame in frames if frame.filename == self.path])[-1]

    def attempt(self, action, *arguments):
        try:
            return action(*arguments)
        except RunOver:
            raise
        except BudgetSpent:
            return {"spent": True}
        except MemoryError as error:
            # Before anything else, since even the traceback needs some.
            traceback.clear_frames(error.__traceback__)
            vars(self.module).clear()
            return {"error": "", "memory": True, "line": self.line_in(traceback.extract_tb(error.__traceback__))}
        except BaseException as error:
            frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename != "<string>"]
            line = self.line_in(frames)
            if isinstance(error, UnknownPoint):
                return {"unknown": short(reprlib.repr(error.args[0])), "line": line}
            if isinstance(error, SyntaxError) and error.filename == self.path:
                return {"error": short("%s: %s" % (type(error).__name__, error.msg)), "line": error.lineno or 0}
            if len(frames) > 1:
                os.write(answers.fileno(), "".join(traceback.format_list(frames[-8:])).encode(errors="replace"))
            name = "TypeError" if isinstance(error, WrongValue) else type(error).__name__
            return {"error": short("%s: %s" % (name, error) if str(error) else name), "line": line}


def main():
    global requests, answers
    # Private copies, so that nothing the script reads, redirects or closes disturbs the exchange.
    requests = os.fdopen(os.dup(0), "rb")
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    confine()
    send(ready=True)
    host = Host(receive())
    if hasattr(signal, "SIGUSR1"):
        signal.signal(signal.SIGUSR1, lambda _, frame: send(busy=host.line_in(traceback.extract_stack(frame))))
    # Registered first, so that it runs after the script's own handlers.
    atexit.register(flush_files)
    send(**host.attempt(host.load))
    try:
        while not RunOver.was_raised:
            request = receive()
            send(**host.attempt(host.call, request["call"], request["with"]))
    except RunOver:
        pass


if "WORKER_SETUP" not in globals():
    main()
