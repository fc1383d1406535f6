namespace PumpQuiz.Documents.Layout;

/// <summary>Chooses all of a paragraph's breaks together, after Knuth and Plass, so that no line is much looser than the rest.</summary>
internal static class LineBreaker
{
    /// <summary>How much of its width a space can give up in a justified line.</summary>
    public const double Shrink = 0.2;

    private const double Stretch = 0.6, RaggedStretch = 40;

    // Without this, a run of atoms that have no width would take quadratic time.
    private const int MostInLine = 400;

    // In points. A last line shorter than this looks stranded.
    private const double Runt = 24;

    /// <summary>For each line, the index just past its last atom.</summary>
    public static List<int> Ends(ReadOnlySpan<Atom> atoms, double width, bool justified)
    {
        var cost = new double[atoms.Length + 1];
        var previous = new int[atoms.Length + 1];
        for (var end = 1; end <= atoms.Length; end++)
        {
            var last = end == atoms.Length || atoms[end - 1].Penalty == Atom.Forced;
            var natural = 0.0;
            var spaces = 0.0;
            cost[end] = double.PositiveInfinity;
            var earliest = Math.Max(0, end - MostInLine);
            for (var start = end - 1; start >= earliest && (start == end - 1 || atoms[start].Penalty != Atom.Forced); start--)
            {
                var space = start < end - 1 ? atoms[start].Space : 0;
                natural = natural + atoms[start].Width + space;
                spaces = spaces + space;
                var slack = width - natural;
                if (slack < -0.01 - (justified ? spaces * Shrink : 0) && start < end - 1)
                {
                    break;
                }

                var give = slack < 0 ? spaces * Shrink : justified ? spaces * Stretch : RaggedStretch;
                var ratio = last && slack >= 0 ? 0 : Math.Abs(slack) / (give + 1);
                var badness = 10 + Math.Min(100 * ratio * ratio * ratio, 1000 + (10 * ratio));
                var penalty = !last ? atoms[end - 1].Penalty : start > 0 && natural < Runt ? 10 * Atom.Poor : 0;
                var total = cost[start] + (badness * badness) + penalty;
                if (total <= cost[end])
                {
                    cost[end] = total;
                    previous[end] = start;
                }
            }
        }

        List<int> ends = [];
        for (var end = atoms.Length; end > 0; end = previous[end])
        {
            ends.Add(end);
        }

        ends.Reverse();
        return ends;
    }
}
