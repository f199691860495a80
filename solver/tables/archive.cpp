#include "solver/tables/archive.h"

#include "solver/io/text_file.h"
#include "solver/model/errors.h"
#include "solver/model/limits.h"

#include <expat.h>
#include <fmt/core.h>
#include <orcus/zip_archive.hpp>
#include <orcus/zip_archive_stream.hpp>

#include <algorithm>
#include <charconv>

namespace tabuscope {
namespace {

/// Adds up the sizes in the archive's directory, before anything is unpacked.
void checkUnpackedSize(std::string_view bytes) {
    const auto numberAt = [&](std::size_t at, int length) {
        std::size_t number = 0;
        for (int shift = 0; const char byte : bytes.substr(std::min(at, bytes.size()), length)) {
            number |= std::size_t{static_cast<unsigned char>(byte)} << shift;
            shift += 8;
        }
        return number;
    };
    const std::size_t end = bytes.rfind("PK\x05\x06");
    if (end == std::string_view::npos) {
        throw InputError("the workbook is damaged: it ends too soon");
    }
    std::size_t total = 0;
    for (std::size_t at = numberAt(end + 16, 4);
         at < bytes.size() && bytes.substr(at).starts_with("PK\x01\x02");
         at += 46 + numberAt(at + 28, 2) + numberAt(at + 30, 2) + numberAt(at + 32, 2)) {
        total += std::max(numberAt(at + 20, 4), numberAt(at + 24, 4));
    }
    if (total > limits::inputBytes) {
        throw InputError(fmt::format("unpacked, it is larger than the limit of {} MB",
                                     limits::inputBytes >> 20));
    }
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
        throw InputError(fmt::format("the workbook is damaged: {}",
                                     XML_ErrorString(XML_GetErrorCode(parser_.get()))));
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

struct Archive::Zip {
    explicit Zip(std::string_view bytes)
        : stream(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()),
          archive(&stream) {}

    orcus::zip_archive_stream_blob stream;
    orcus::zip_archive archive;
};

Archive::Archive(std::string_view bytes) : zip_(std::make_unique<Zip>(bytes)) {
    checkUnpackedSize(bytes);
    zip_->archive.load();
}

Archive::~Archive() = default;

bool Archive::parse(const std::string& path, const XmlEvents& events) const {
    std::vector<unsigned char> content;
    if (!zip_->archive.read_file_entry(path, content)) {
        return false;
    }
    content.push_back(0);
    XmlParser(events).parse(reinterpret_cast<const char*>(content.data()));
    return true;
}

void CellPlacer::put(Sheet& sheet, std::int64_t row, std::int64_t column, std::string_view text) {
    if (text.empty()) {
        return;
    }
    if (row < sheet.rowCount() - 1 || row < 0 ||
        (row < sheet.rowCount() && column < sheet.lengthOf(static_cast<int>(row))) || column < 0) {
        throw InputError("the workbook is damaged: its cells are out of order");
    }
    while (sheet.rowCount() <= row) {
        sheet.addRow();
        ++cells_;
    }
    for (; sheet.lengthOf(sheet.rowCount() - 1) < column; ++cells_) {
        sheet.addCell({});
    }
    bytes_ += text.size();
    if (++cells_ > Sheet::mostCells || bytes_ > limits::inputBytes / 2) {
        throw InputError(fmt::format("the workbook is past the limit of {} cells or {} MB of text",
                                     Sheet::mostCells, limits::inputBytes >> 21));
    }
    sheet.addCell(trimmed(withPlainSpaces(asUtf8(text))));
}

int wholeNumberIn(std::string_view text) {
    int number = 0;
    if (text.size() <= 9) {
        std::from_chars(text.begin(), text.end(), number);
    }
    return std::max(number, 0);
}

bool looksLikeWorkbook(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04") &&
           (bytes.find("xl/workbook.xml") != std::string_view::npos ||
            bytes.find("content.xml") != std::string_view::npos);
}

Sheets readWorkbook(std::string_view bytes) try {
    const Archive archive(bytes);
    return bytes.find("xl/workbook.xml") == std::string_view::npos ? readOds(archive)
                                                                   : readXlsx(archive);
} catch (const InputError&) {
    throw;
} catch (const std::exception& error) {
    throw InputError("the workbook is damaged: " + excerpt(asUtf8(error.what())));
}

} // namespace tabuscope
