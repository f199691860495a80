#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>

struct zip;

namespace tabuscope {

/// What happens in an XML document. Names come without their prefixes.
struct XmlEvents {
    using Attribute = std::function<std::string_view(std::string_view name)>;

    /// `attribute` gives an empty text for one that is missing.
    std::function<void(std::string_view name, const Attribute& attribute)> open;
    std::function<void(std::string_view name)> close = [](std::string_view) {};
    std::function<void(std::string_view text)> text = [](std::string_view) {};
};

/// A zip archive of XML documents, unpacked by libzip and parsed by Expat.
class Archive {
public:
    /// The bytes must outlive it.
    explicit Archive(std::string_view bytes);

    /// Throws InputError if it would unpack to more than the limit on input.
    void checkUnpackedSize() const;

    bool has(const std::string& path) const { return indexOf(path) >= 0; }
    /// False if there is no such document.
    bool parse(const std::string& path, const XmlEvents& events) const;
    void parseAll(const XmlEvents& events) const;

private:
    std::int64_t indexOf(std::string path) const;

    std::unique_ptr<zip, void (*)(zip*)> zip_;
};

} // namespace tabuscope
