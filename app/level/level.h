#pragma once

#include "app/project/stamps.h"

namespace lmc::app {

/// All the atlases of a project, found by their names alone.
struct Level {
    struct Unreadable {
        std::string name, error;
        /// Where its files would go.
        std::filesystem::path folder;
    };

    std::vector<Task> tasks;
    /// The entries in which no atlas could be found.
    std::vector<Unreadable> unreadable;
    std::optional<uint64_t> size;
    std::vector<scene::Viewpoint> viewpoints;
};

/// The project as a command sees it. Flags overrule its settings, and `output` its outputs; an entry that is left
/// without one writes beside the project.
Project resolvedProject(Project project, const std::filesystem::path& projectFile, const Settings& flags,
                        const std::filesystem::path& output = {});

/// An entry that cannot be read does not keep the others from being found.
Level levelOf(const Project& project);
/// Throws an Error if two atlases would be written to one file.
void requireDistinctOutputs(const Level& level);

/// The part of a job over all these tasks that falls to one, by the size of its bakes.
Progress partOfLevel(const Progress& progress, std::span<const Task> tasks, size_t index);

/// What a user should read of an exception that ended a task.
std::string messageOf(const std::exception& error, const Task& task);

} // namespace lmc::app
