using PumpQuiz.Scans.Boxes;

namespace PumpQuiz.Courses.Returns;

/// <summary>One part of one student's paper, on the copy of its page that counts.</summary>
internal sealed record ReturnedBox(ReturnedPage Page, BoxReading Reading)
{
    public string Label => Reading.Label;

    public string? Confirmed => Page.Confirmed.GetValueOrDefault(Label);

    /// <summary>The copy whose writing differs from this one's, if any.</summary>
    public ReturnedBox? Earlier { get; init; }

    /// <summary>What is marked. A reading in doubt is no answer yet, so it cannot be accepted.</summary>
    public string Answer => Confirmed ?? (Reading.Doubt == Doubt.None ? Reading.Text : "");

    /// <summary>The name of its crop; null where no page shows the box.</summary>
    public string? Crop => Page.HasImage ? Page.ImageName(Label) : null;

    /// <summary>Which counts, of this copy and a later one. Scanning the same writing again undoes no review.</summary>
    public ReturnedBox Then(ReturnedBox later)
    {
        if (later.Confirmed is not null)
        {
            return later;
        }

        if (!IsSameAs(later))
        {
            return later with { Reading = later.Reading with { Doubt = Doubt.Differs }, Earlier = this };
        }

        return Confirmed is not null || Reading.Doubt is Doubt.None or Doubt.Differs or Doubt.StruckOut ? this : later;
    }

    private bool IsSameAs(ReturnedBox other)
    {
        // A new doubt about the same text may be a stroke through it. Ticks have no map of their ink to tell by.
        var hasNoNewDoubt = other.Reading.Doubt == Reading.Doubt || (Reading.Ink is null && Confirmed is not null);
        var readsAlike = other.Reading.Text == Reading.Text && Reading.Doubt != Doubt.NotRead && hasNoNewDoubt;
        var hasSameInk = Reading.Ink is { } ink && other.Reading.Ink is { } otherInk && ink.Matches(otherInk);
        return readsAlike || hasSameInk || (other.Reading.Doubt == Doubt.None && other.Reading.Text == Confirmed);
    }
}
