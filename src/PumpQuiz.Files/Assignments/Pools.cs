namespace PumpQuiz.Files.Assignments;

/// <summary>Gives each question one of its problems, so that no problem comes twice even where pools overlap.</summary>
public static class Pools
{
    /// <param name="wishes">For each question, its problems in order of preference.</param>
    /// <returns>A problem for each question, and null for those that the pools are too small for.</returns>
    public static string?[] Choose(IReadOnlyList<IReadOnlyList<string>> wishes)
    {
        var chosen = new string?[wishes.Count];
        Dictionary<string, int> holders = [];

        // An augmenting path of bipartite matching: take a free problem, or one whose holder can move to another.
        bool Serve(int question, HashSet<string> tried)
        {
            var problem = wishes[question].FirstOrDefault(wish => !holders.ContainsKey(wish))
                ?? wishes[question].FirstOrDefault(wish => tried.Add(wish) && Serve(holders[wish], tried));
            if (problem is not null)
            {
                (chosen[question], holders[problem]) = (problem, question);
            }

            return problem is not null;
        }

        for (var question = 0; question < wishes.Count; question++)
        {
            Serve(question, []);
        }

        return chosen;
    }
}
