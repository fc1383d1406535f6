using PumpQuiz.Core.Input;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Records;

/// <summary>A roster comparison: a new class list, set against the students who have their sheets already.</summary>
/// <param name="Kept">Everyone who was issued, in the same order and with the same ids and numbers.</param>
/// <param name="Joiners">Those who are new.</param>
public sealed record Enrolment(ImmutableArray<IssuedStudent> Kept, ImmutableArray<Student> Joiners)
{
    public static Enrolment Of(IReadOnlyList<IssuedStudent> issued, IReadOnlyList<Student> roster, Place place, Diagnostics diagnostics)
    {
        var index = new StudentIndex(issued.Select(student => student.Student));
        var ids = roster.Select(student => student.Id).ToHashSet(StringComparer.OrdinalIgnoreCase);
        Dictionary<string, Student> listed = [];
        List<Student> joiners = [];
        foreach (var student in roster.DistinctBy(student => student.Id, StringComparer.OrdinalIgnoreCase))
        {
            // Someone who is on this list under their own id is not anyone else on it.
            var (known, isSure) = index.Match(student);
            var isSame = isSure && (known!.Id.Equals(student.Id, StringComparison.OrdinalIgnoreCase) || !ids.Contains(known.Id));
            if (!isSame || !listed.TryAdd(known!.Id, student))
            {
                joiners.Add(student);
                if (known is not null && !ids.Contains(known.Id))
                {
                    diagnostics.Warning(
                        place, $"{StudentIndex.Describe(student)} gets a new sheet, but may be {StudentIndex.Describe(known)}",
                        "If they are one person, have them use the first sheet and its id.");
                }
            }
            else if (known.Id != student.Id)
            {
                diagnostics.Notice(
                    place, $"{MessageText.Quote(student.Id)} is taken to be {StudentIndex.Describe(known)}, who has a sheet already");
            }
            else if (student.Name != "" && known.Name != student.Name)
            {
                diagnostics.Warning(
                    place, $"{StudentIndex.Describe(known)} is now named {MessageText.Quote(student.Name)}, and keeps the same numbers");
            }
        }

        if (issued.Where(student => !student.IsDropped && !listed.ContainsKey(student.Id)).ToList() is { Count: > 0 } missing)
        {
            diagnostics.Notice(place,
                $"kept, though not in this class list: {MessageText.List(missing.Select(student => StudentIndex.Describe(student.Student)))}");
        }

        if (issued.Where(student => student.IsDropped && listed.ContainsKey(student.Id)).ToList() is { Count: > 0 } dropped)
        {
            var names = MessageText.List(dropped.Select(student => StudentIndex.Describe(student.Student)));
            diagnostics.Notice(place, $"still dropped, though in this class list: {names}", "Undo the drop to bring them back.");
        }

        return new Enrolment(
            [.. issued.Select(old => listed.TryGetValue(old.Id, out var now) ? old with { Student = Updated(old.Student, now) } : old)],
            [.. joiners]);
    }

    private static Student Updated(Student old, Student now) => new(old.Id, now.Name == "" ? old.Name : now.Name)
    {
        Number = old.Number ?? now.Number,
        Email = now.Email ?? old.Email,
        Username = now.Username ?? old.Username,
        CanvasId = now.CanvasId ?? old.CanvasId,
        Section = now.Section ?? old.Section,
        FirstName = now.FirstName ?? old.FirstName,
        LastName = now.LastName ?? old.LastName,
    };
}
