namespace PumpQuiz.Scans.Handwriting;

/// <summary>A character that the model saw.</summary>
/// <param name="X">Where, in the pixels of the image that it was given.</param>
internal readonly record struct SeenCharacter(char Value, float Confidence, float X);

/// <summary>What the model gives: for each narrow strip of a line, the chance of each character. '\0' means that none is there.</summary>
internal sealed record SeenLine(List<(char Value, float Chance)[]> Strips, float Left, float StripWidth)
{
    /// <summary>The likeliest text. A character may span several strips.</summary>
    /// <param name="meaning">What each character stands for. The chances of all that stand for the same are added.</param>
    public List<SeenCharacter> Decode(Func<char, char> meaning)
    {
        List<SeenCharacter> seen = [];
        var last = '\0';
        foreach (var (i, strip) in Strips.Index())
        {
            var (best, confidence) = strip.AggregateBy(each => meaning(each.Value), 0f, (sum, each) => sum + each.Chance)
                .MaxBy(sum => sum.Value);
            if (best != '\0' && best != last)
            {
                seen.Add(new SeenCharacter(best, confidence, Left + ((i + 0.5f) * StripWidth)));
            }
            else if (best != '\0' && confidence > seen[^1].Confidence)
            {
                seen[^1] = seen[^1] with { Confidence = confidence };
            }

            last = best;
        }

        return seen;
    }
}
