using System.Text;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Tests.Yaml;

public class YamlReaderTests
{
    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void A_file_saved_on_Windows_reads_the_same_with_the_same_places(string encodingName)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        var bytes = encoding.GetPreamble().Concat(encoding.GetBytes("title:\u00A0Zoë 😀\r\ngiven:\r\n\u00A0\u00A0H: 30\u00A0m\r\n")).ToArray();

        var root = (MapNode)InputFile.FromBytes("a.yaml", bytes).ReadYaml(new Diagnostics());

        var given = ((MapNode)root.Entries[1].Value).Entries[0];
        Assert.Equal(("H", "30 m", "a.yaml:3:6"), (given.Key.Value, ((TextNode)given.Value).Text.Value, given.Value.Place.ToString()));
    }

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("a: 1\na: 2", "a.yaml:2:1: 'a' appears twice")]
    [InlineData("a:\n\tb: 1", "not tabs")]
    [InlineData("unit: %", "'%'")]
    [InlineData("say: \"\\phi\"", "single quotes")]
    [InlineData("text: Note: this", "single quotes")]
    [InlineData("text: {{ Q }}", "needs quotes")]
    [InlineData("a: [1, 2\nb: 3", "not valid YAML")]
    [InlineData("a: 1\n---\nb: 2", "second document")]
    [InlineData("a: &x [*x]", "no anchor")]
    public void A_fault_comes_with_its_likely_mend(string yaml, string message) => Assert.Contains(message, Faults(yaml));

    [Fact]
    public void Deep_nesting_and_multiplying_aliases_are_refused_at_their_limits()
    {
        var aliases = Enumerable.Range(1, 30).Select(level => $"a{level}: &a{level} [*a{level - 1}, *a{level - 1}, *a{level - 1}]");

        Assert.Contains("limit of 32 levels", Faults(new string('[', 100_000)));
        Assert.Contains("limit of 20000 values", Faults("a0: &a0 x\n" + string.Join('\n', aliases)));
        Assert.Contains("limit of 1 MB", Faults("a: " + new string('x', 2_000_000)));
    }

    private static string Faults(string yaml)
    {
        var diagnostics = new Diagnostics();
        YamlReader.Read("a.yaml", yaml, diagnostics);
        return string.Join('\n', diagnostics);
    }
}
