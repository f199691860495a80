#include "solver/formats/tables/sheets/archive.h"

#include "solver/model/errors.h"
#include "solver/model/limits.h"

#include <expat.h>
#include <fmt/core.h>
#include <zip.h>

#include <algorithm>

namespace tabuscope {
namespace {

[[noreturn]] void failAsDamaged(std::string_view cause) {
    throw InputError(fmt::format("the workbook is damaged: {}", cause));
}

zip_t* openZip(std::string_view bytes) {
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error);
    zip_t* zip = source == nullptr ? nullptr : zip_open_from_source(source, ZIP_RDONLY, &error);
    if (zip == nullptr) {
        // The directory of an archive is at its end.
        const std::string cause = zip_error_code_zip(&error) == ZIP_ER_NOZIP
                                      ? "it ends too soon"
                                      : zip_error_strerror(&error);
        zip_source_free(source);
        zip_error_fini(&error);
        failAsDamaged(cause);
    }
    return zip;
}

/// As the archive's directory gives it.
std::uint64_t sizeOfEntry(zip_t* zip, std::int64_t index) {
    zip_stat_t entry;
    if (zip_stat_index(zip, index, 0, &entry) != 0) {
        failAsDamaged(zip_strerror(zip));
    }
    return entry.size;
}

std::string unpack(zip_t* zip, std::int64_t index) {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(zip, index, 0),
                                                                 zip_fclose);
    if (!file) {
        failAsDamaged(zip_strerror(zip));
    }
    // Reading on to the end makes libzip compare the checksum.
    std::string content(sizeOfEntry(zip, index), '\0');
    char surplus = 0;
    if (zip_fread(file.get(), content.data(), content.size()) != std::ssize(content) ||
        zip_fread(file.get(), &surplus, 1) != 0) {
        failAsDamaged("a part of it does not unpack to what was packed");
    }
    return content;
}

std::string_view withoutPrefix(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

class XmlParser {
public:
    explicit XmlParser(const XmlEvents& events)
        : events_(events), parser_(XML_ParserCreate(nullptr), XML_ParserFree) {
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(parser_.get(), onOpen, onClose);
        XML_SetCharacterDataHandler(parser_.get(), onText);
    }

    void parse(std::string_view text) {
        if (XML_Parse(parser_.get(), text.data(), static_cast<int>(text.size()), XML_TRUE) ==
            XML_STATUS_OK) {
            return;
        }
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        failAsDamaged(XML_ErrorString(XML_GetErrorCode(parser_.get())));
    }

private:
    /// No exception may pass through the library, which is written in C.
    template <typename Call>
    static void guarded(void* data, Call call) {
        auto& self = *static_cast<XmlParser*>(data);
        try {
            if (!self.failure_) {
                call(self.events_);
            }
        } catch (...) {
            self.failure_ = std::current_exception();
            XML_StopParser(self.parser_.get(), XML_FALSE);
        }
    }

    static void onOpen(void* data, const char* name, const char** attributes) {
        const auto attribute = [attributes](std::string_view wanted) {
            const char** pair = attributes;
            while (*pair != nullptr && withoutPrefix(*pair) != wanted) {
                pair += 2;
            }
            return *pair == nullptr ? std::string_view() : pair[1];
        };
        guarded(data,
                [&](const XmlEvents& events) { events.open(withoutPrefix(name), attribute); });
    }
    static void onClose(void* data, const char* name) {
        guarded(data, [&](const XmlEvents& events) { events.close(withoutPrefix(name)); });
    }
    static void onText(void* data, const char* text, int length) {
        guarded(data, [&](const XmlEvents& events) {
            events.text({text, static_cast<std::size_t>(length)});
        });
    }

    const XmlEvents& events_;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
    std::exception_ptr failure_;
};

} // namespace

Archive::Archive(std::string_view bytes) : zip_(openZip(bytes), zip_discard) {}

void Archive::checkUnpackedSize() const {
    std::uint64_t room = limits::inputBytes;
    for (std::int64_t index = 0; index < zip_get_num_entries(zip_.get(), 0); ++index) {
        const std::uint64_t size = sizeOfEntry(zip_.get(), index);
        if (size > room) {
            throw InputError(fmt::format("unpacked, it is larger than the limit of {} MB",
                                         limits::inputBytes >> 20));
        }
        room -= size;
    }
}

std::int64_t Archive::indexOf(std::string path) const {
    const auto locate = [&] {
        return zip_name_locate(zip_.get(), path.c_str(), ZIP_FL_ENC_RAW | ZIP_FL_NOCASE);
    };
    if (const std::int64_t index = locate(); index >= 0) {
        return index;
    }
    // Some programs on Windows write their own kind of path.
    std::ranges::replace(path, '/', '\\');
    return locate();
}

bool Archive::parse(const std::string& path, const XmlEvents& events) const {
    const std::int64_t index = indexOf(path);
    if (index < 0) {
        return false;
    }
    XmlParser(events).parse(unpack(zip_.get(), index));
    return true;
}

void Archive::parseAll(const XmlEvents& events) const {
    for (std::int64_t index = 0; index < zip_get_num_entries(zip_.get(), 0); ++index) {
        XmlParser(events).parse(unpack(zip_.get(), index));
    }
}

} // namespace tabuscope
