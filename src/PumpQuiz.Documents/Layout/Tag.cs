using PumpQuiz.Core.Sheets;

namespace PumpQuiz.Documents.Layout;

/// <summary>
/// A node of the structure that a screen reader follows. Children are in reading order, whatever order they are painted in.
/// A tag has children, or is painted, or stands for an annotation: never two of these.
/// </summary>
/// <param name="role">One of PDF's standard types, such as P or Table; null for a stretch of its parent's own content.</param>
internal sealed class Tag(string? role)
{
    public string? Role { get; set; } = role;

    /// <summary>What is said in place of a formula, figure or field.</summary>
    public string? Description { get; private init; }

    /// <summary>In PDF's syntax, such as /O/Table/Scope/Row.</summary>
    public string? Attributes { get; private init; }

    public List<Tag>? Children { get; private set; }

    /// <summary>Where it was painted: the page from 0, and the number of the marked content on that page.</summary>
    public List<(int Page, int Id)>? Painted { get; set; }

    /// <summary>Where a figure was painted.</summary>
    public Area? Bounds { get; set; }

    public Tag Add(string? childRole = null, string? description = null, string? attributes = null)
    {
        var child = new Tag(childRole) { Description = description, Attributes = attributes };
        (Children ??= []).Add(child);
        return child;
    }
}
