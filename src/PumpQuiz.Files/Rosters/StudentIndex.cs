using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Rosters;

/// <summary>Finds the student that a cell means, in constant time. A spelling that fits two students fits neither.</summary>
internal sealed partial class StudentIndex
{
    // Each suggestion compares with the whole class, and past this many the file is the wrong one.
    private const int MaxSuggestions = 200;

    private readonly Dictionary<string, Student?> ids = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Student?> aliases = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Student?> looseIds = [];
    private readonly Dictionary<string, Student?> canvasIds = [];
    private readonly Dictionary<string, Student?> names = [];
    private int suggestions;

    public StudentIndex(IEnumerable<Student> students)
    {
        foreach (var student in students)
        {
            Add(ids, student.Id, student);
            Add(aliases, student.Number, student);
            Add(aliases, student.Email, student);
            Add(aliases, student.Username, student);
            Add(looseIds, Loosely(student.Id), student);
            Add(looseIds, Loosely(student.Number ?? ""), student);
            Add(canvasIds, student.CanvasId, student);
            Add(names, NameKey(student.Name), student);
        }
    }

    /// <summary>By id, student number, email address or username, in any letter case.</summary>
    public Student? Exactly(string text) => ids.GetValueOrDefault(text) ?? aliases.GetValueOrDefault(text);

    /// <summary>Also by an id that lost its zeros or gained spaces.</summary>
    public Student? Find(string text) => Exactly(text) ?? looseIds.GetValueOrDefault(Loosely(text));

    /// <summary>
    /// The student whom one from another class list may be. A spreadsheet drops leading zeros, and another platform knows the same
    /// person by another identifier.
    /// </summary>
    /// <returns>Sure where the ids or the names agree.</returns>
    public (Student? Known, bool IsSure) Match(Student student)
    {
        var known = Find(student.Id) ?? (student.Email is { } email ? Exactly(email) : null);
        return (known, known is not null && (known.Id.Equals(student.Id, StringComparison.OrdinalIgnoreCase)
            || TextFolding.Letters(known.Name) == TextFolding.Letters(student.Name)));
    }

    /// <summary>Also by the part before the @, which many universities make from the id or the username.</summary>
    public Student? ByAccount(string text) =>
        Exactly(text) ?? (text.Split('@') is [var account, _] && Exactly(account) is { Email: null } student ? student : null);

    public Student? ByCanvasId(string text) => canvasIds.GetValueOrDefault(text);

    public Student? ByName(string name) => names.GetValueOrDefault(NameKey(name));

    /// <summary>"Did you mean…", by the row's name if that is a student's, else by the nearest id.</summary>
    public string? Suggest(string id, string name)
    {
        var nearest = ByName(name) ?? ByName(id);
        if (nearest is null && id.Length > 0 && ++suggestions <= MaxSuggestions)
        {
            nearest = Spelling.Nearest(id, ids.Keys.Concat(aliases.Keys.Where(alias => !ids.ContainsKey(alias)))) is { } key
                ? Exactly(key)
                : null;
        }

        return nearest is null ? null : $"Did you mean {Describe(nearest)}?";
    }

    public static string Describe(Student student) => $"{MessageText.Quote(student.Id)} ({student.Name})";

    private static void Add(Dictionary<string, Student?> index, string? key, Student student)
    {
        if (!string.IsNullOrEmpty(key) && !index.TryAdd(key, student) && !ReferenceEquals(index[key], student))
        {
            index[key] = null;
        }
    }

    // A spreadsheet makes 004217 into 4217, 4217.0 or 4,217, and people type ME-21/042 in many ways.
    private static string Loosely(string id)
    {
        var whole = ZeroDecimals().Replace(id, "");
        var letters = TextFolding.Letters(whole);
        return Fraction().IsMatch(whole) ? whole : letters.Length == 0 ? "" : letters.TrimStart('0').PadLeft(1, '0');
    }

    // "Example, Zoë" is "zoe example".
    private static string NameKey(string name) => string.Join(' ', TextFolding.Words(name).Split(' ').Order(StringComparer.Ordinal));

    [GeneratedRegex("(?<=^[0-9,. ]+)[.,]00?$")]
    private static partial Regex ZeroDecimals();

    [GeneratedRegex(@"^[0-9]+[.,]([0-9]{1,2}|[0-9]+[Ee]\+[0-9]+)$")]
    private static partial Regex Fraction();
}
