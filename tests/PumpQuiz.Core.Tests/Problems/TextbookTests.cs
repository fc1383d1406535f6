using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Tests.Problems;

/// <summary>
/// Model-written problems from several subjects, as textbooks print them and from the manual alone. The comments at the top of
/// each give its keys, worked separately, and where it is refused, words of the error and the change that those ask for.
/// </summary>
public class TextbookTests
{
    private static readonly string Folder = Repository.PathTo("tests", "PumpQuiz.Core.Tests", "Problems", "Textbook");

    public static TheoryData<string> Files => [.. Directory.GetFiles(Folder, "*.yaml").Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Files))]
    public void A_problem_as_textbooks_print_it_gets_the_right_key_or_an_error_whose_mend_does(string file)
    {
        var yaml = File.ReadAllText(Path.Combine(Folder, file));
        if (Regex.Match(yaml, "^# error: (.*)", RegexOptions.Multiline) is { Success: true } error)
        {
            Assert.Contains(error.Groups[1].Value, Assert.Throws<BadInputException>(() => Sample.Load(yaml)).Message);
            var mend = Regex.Match(yaml, "^# mend: '(.*)' becomes '(.*)'", RegexOptions.Multiline);
            yaml = yaml.Replace(mend.Groups[1].Value, mend.Groups[2].Value);
        }

        var diagnostics = new Diagnostics();
        var problem = Sample.Compile(yaml, diagnostics);
        Assert.Empty(diagnostics);
        var solution = problem.Solve();
        var keys = Regex.Matches(yaml, @"^# key: (\w+) = (.*)", RegexOptions.Multiline);
        Assert.NotEmpty(keys);
        foreach (var key in keys.Select(key => key.Groups))
        {
            Sample.AssertNear(Quantity.Read(new SourceText(key[2].Value, file), diagnostics).Value.Si, solution.Si(key[1].Value), 1e-5);
        }
    }
}
