#include "tests/support/python.h"

#include "core/io/files.h"

namespace relaylab::test {

void useSystemPython() {
    if (qEnvironmentVariableIsEmpty("RELAYLAB_PYTHON") && QFile::exists("/usr/bin/python3")) {
        qputenv("RELAYLAB_PYTHON", "/usr/bin/python3");
    }
}

QString ScriptFolder::write(const QString& text, const QString& name) const {
    writeFile(filePath(name), text.toUtf8());
    return filePath(name);
}

QString ScriptFolder::writeLoopWithChild() const {
    return write(R"(import os, subprocess
def search(problem, rng):
    child = subprocess.Popen(["sleep", "100"])
    with open(__file__ + ".new", "w") as file:
        print(os.getpid(), child.pid, file=file)
    os.rename(__file__ + ".new", __file__ + ".ids")
    while True:
        pass
)",
                 "loop.py");
}

int ScriptFolder::survivors() const {
    if (!QFile::exists(filePath("loop.py.ids"))) {
        return -1;
    }
    int alive = 0;
    for (const QByteArray& id : readFile(filePath("loop.py.ids")).trimmed().split(' ')) {
        // One that has ended, and that nobody has waited for, has an empty command line.
        QFile command("/proc/" + id + "/cmdline");
        alive += command.open(QFile::ReadOnly) && !command.readAll().isEmpty() ? 1 : 0;
    }
    return alive;
}

} // namespace relaylab::test
