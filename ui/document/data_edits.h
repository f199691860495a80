#pragma once

#include "ui/document/data_draft.h"

/// Edits of one sheet, with what they mean for the others. Rows count the header.
namespace tabuscope::ui {

/// The sheet grows if it must. A job or machine that gets a new name keeps its operations and
/// setups; operations of unknown jobs or machines add those if there are several rows of them.
void setCells(DataDraft& draft, CellPlace corner, const TextRows& cells);

/// A row that is valid as it comes, where that can be. A job gets an operation with it.
void insertRow(DataDraft& draft, int sheet, int row);

/// A job takes its operations with it.
void removeRows(DataDraft& draft, int sheet, const std::vector<int>& rows);

/// What File > New begins with.
Instance starterInstance();

} // namespace tabuscope::ui
