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

    // Most paragraphs can be set for less than this, and then few breaks need trying.
    private const double Tolerable = 1e6;

    public static bool FitsOneLine(ReadOnlySpan<Atom> atoms, double width)
    {
        for (var i = 0; i < atoms.Length - 1; i++)
        {
            if (atoms[i].Penalty == Atom.Forced)
            {
                return false;
            }
        }

        return Atoms.Width(atoms) <= width;
    }

    /// <summary>For each line, the index just past its last atom.</summary>
    public static List<int> Ends(ReadOnlySpan<Atom> atoms, double width, bool justified)
    {
        var previous = Best(atoms, width, justified, Tolerable) ?? Best(atoms, width, justified, double.MaxValue)!;
        List<int> ends = [];
        for (var end = atoms.Length; end > 0; end = previous[end])
        {
            ends.Add(end);
        }

        ends.Reverse();
        return ends;
    }

    // For each break, the one before it on the cheapest way there. Null if the whole cannot be set for the most that is allowed.
    private static int[]? Best(ReadOnlySpan<Atom> atoms, double width, bool justified, double most)
    {
        var cost = new double[atoms.Length + 1];
        var previous = new int[atoms.Length + 1];
        cost.AsSpan(1).Fill(double.PositiveInfinity);
        for (var start = 0; start < atoms.Length; start++)
        {
            var natural = 0.0;
            var spaces = 0.0;
            var last = cost[start] > most;
            for (var end = start + 1; !last && end <= start + MostInLine; end++)
            {
                var space = end > start + 1 ? atoms[end - 2].Space : 0;
                natural += atoms[end - 1].Width + space;
                spaces += space;
                var slack = width - natural;
                if (slack < -0.01 - (justified ? spaces * Shrink : 0) && end > start + 1)
                {
                    break;
                }

                last = end == atoms.Length || atoms[end - 1].Penalty == Atom.Forced;
                var give = slack < 0 ? spaces * Shrink : justified ? spaces * Stretch : RaggedStretch;
                var ratio = last && slack >= 0 ? 0 : Math.Abs(slack) / (give + 1);
                var badness = 10 + Math.Min(100 * ratio * ratio * ratio, 1000 + (10 * ratio));
                var penalty = !last ? atoms[end - 1].Penalty : start > 0 && natural < Runt ? 10 * Atom.Poor : 0;
                var total = cost[start] + (badness * badness) + penalty;
                if (total < cost[end])
                {
                    cost[end] = total;
                    previous[end] = start;
                }
            }
        }

        return cost[^1] <= most ? previous : null;
    }
}
