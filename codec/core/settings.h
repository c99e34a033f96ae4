#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace lmc {

/// The one declaration of a tunable value. Its control, its flag (--name) and its project entry follow from it.
struct Setting {
    enum class Type { Number, Integer, Choice, Switch, String };
    /// Where the window offers it.
    enum class Group { Main, Target, Advanced, Input, Hidden };
    struct Choice {
        std::string name, label;
    };

    std::string name;
    /// Artists' words first, the symbol second.
    std::string label;
    /// What gets better and what gets worse.
    std::string help;
    Type type = Type::Number;
    Group group = Group::Main;
    /// The default, as it would be typed. Empty means off.
    std::string fallback;
    double least = 0, most = 0;
    std::string unit;
    bool logarithmic = false;
    /// 0 is allowed too, below `least`.
    bool allowsZero = false;
    /// What the window offers while a setting without a default is off.
    double suggestion = 0;
    /// Automatic tuning chooses it, unless it is given.
    bool tuned = false;
    std::vector<Choice> choices;
    /// The value of the setting "method" under which this declaration holds. Empty means all.
    std::string method;

    /// The value in its one stored spelling. One that is not allowed is an Error that says what is.
    std::string checked(std::string_view value) const;
};

using Declarations = std::vector<Setting>;

/// The declaration of a name under a method, or null.
const Setting* findSetting(const Declarations& declarations, std::string_view name, std::string_view method);

/// Values by name, as they would be typed. Only what was chosen is held, until withDefaults() adds the rest.
class Settings {
public:
    using Values = std::map<std::string, std::string, std::less<>>;

    Settings() = default;
    Settings(std::initializer_list<Values::value_type> values) : m_values(values) {}

    bool has(std::string_view name) const { return m_values.contains(name); }
    /// An absent value reads as "", 0 or false.
    std::string text(std::string_view name) const;
    double number(std::string_view name) const;
    int integer(std::string_view name) const { return int(number(name)); }
    bool enabled(std::string_view name) const { return text(name) == "true"; }

    /// An empty value removes the name.
    void set(const std::string& name, const std::string& value);
    void set(const std::string& name, double value);
    void remove(const std::string& name) { m_values.erase(name); }

    Settings overriddenBy(const Settings& other) const;
    /// Throws an Error for a name that is not declared, or a value that no method allows.
    void requireDeclared(const Declarations& declarations) const;
    /// The declared names only, checked, with defaults for the chosen method. A value that is not allowed, or that
    /// belongs to another method, is an Error.
    Settings withDefaults(const Declarations& declarations) const;

    const Values& values() const { return m_values; }
    bool operator==(const Settings&) const = default;

private:
    Values m_values;
};

} // namespace lmc
