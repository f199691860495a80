#pragma once

#include <stdexcept>

namespace tabuscope {

/// Base of the errors whose message is written for the user.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Data that cannot be read or that describes no valid instance or schedule.
class InputError : public Error {
public:
    using Error::Error;
};

/// A request that makes no sense: an unknown algorithm, a parameter out of range.
class UsageError : public Error {
public:
    using Error::Error;
};

/// A file that could not be written. Whatever was at its path is still there.
class WriteError : public Error {
public:
    using Error::Error;
};

} // namespace tabuscope
