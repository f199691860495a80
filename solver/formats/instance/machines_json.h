#pragma once

#include "solver/planning/named_shop.h"
#include "solver/text/json_reader.h"
#include "solver/text/json_writer.h"

/// The member "machines", which instances and results have alike.
namespace tabuscope {

void writeMachines(JsonWriter& json, const Instance& instance);

class MachinesReader {
public:
    /// False if the object is no part of that member. Throws InputError.
    bool take(const JsonObject& object);

    std::vector<NamedShop::NamedMachine> machines;

private:
    NamedShop::NamedMachine machine_;
};

} // namespace tabuscope
