// A small file beside each output says what that was made from.
#pragma once

#include "app/project/tasks.h"

namespace lmc::app {

/// A digest of all that shapes the output: the task's settings, and the contents of its inputs.
std::string inputStamp(const Task& task);
/// The same with the inputs' sizes and times in place of their contents, which is quick to take.
std::string quickStamp(const Task& task);

bool hasStamp(const Task& task);
/// Whether the output is still the one that was recorded for that stamp.
bool isUpToDate(const Task& task, const std::string& stamp);
/// False if a file of another program has the stamp's name, which is then left alone.
bool recordUpToDate(const Task& task, const std::string& stamp);
/// Until the next recordUpToDate(), every process takes the present output for out of date.
void recordOutOfDate(const Task& task);

/// Whether the output was recorded as out of date, or was made from other bakes than those on disk.
bool isKnownOutOfDate(const Task& task);
bool wasMadeWithSettingsOf(const Task& task);

} // namespace lmc::app
