#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "solver/formats/benchmarks/write_instance.h"
#include "solver/instances/generators/generator.h"
#include "solver/system/write_file.h"

namespace tabuscope::cli {

ExitStatus runGenerate(const GenerateArguments& arguments) {
    const std::string text = benchmarkText(
        generate(generatorWithId(arguments.family), arguments.parameters, arguments.seed));
    if (arguments.output && *arguments.output != "-") {
        writeFile(*arguments.output, text);
    } else {
        print(text);
    }
    return ExitStatus::Done;
}

} // namespace tabuscope::cli
