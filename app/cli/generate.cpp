#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "solver/generate/generator.h"
#include "solver/io/write_file.h"
#include "solver/io/write_instance.h"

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
