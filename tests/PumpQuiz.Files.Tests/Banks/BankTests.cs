using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Files.Tests.Banks;

public class BankTests
{
    private const string UsesLaws = "given: { d: 2 m }\ntext: t\nsteps: [y = thrice(area(d))]\nask: { y: {} }";

    [Fact]
    public void A_problem_s_source_compiles_alike_after_its_bank_is_gone()
    {
        LoadedProblem loaded;
        using (var folder = new ScratchFolder())
        {
            folder.Write("_laws.yaml", "thrice(x): 3 * x\nunused(x): x");
            folder.Write("topic/mine.yaml", UsesLaws);
            loaded = Assert.Single(Bank.At(folder.Root).LoadAll(Conventions.Default, new Diagnostics()));
        }

        var again = loaded.Source.Compile(Conventions.Default, new Diagnostics());

        Assert.Equal(("mine", "topic"), (loaded.Problem.Id, loaded.Topic));
        Assert.Equal(["area(d)", "thrice(x)"], loaded.Source.Laws.Keys);
        Assert.Equal("9.425 m²", Draw.Fair(again, "1").KeyText(again.Parts[0]));
    }

    [Fact]
    public void A_file_named_on_its_own_finds_the_laws_of_its_bank()
    {
        using var folder = new ScratchFolder();
        folder.Write("_laws.yaml", "thrice(x): 3 * x");

        Assert.Single(Bank.At(folder.Write("topic/mine.yaml", UsesLaws)).LoadAll(Conventions.Default, new Diagnostics()));
    }

    [Fact]
    public void A_misspelt_id_gets_a_suggestion()
    {
        var diagnostics = new Diagnostics();

        Assert.Null(Bank.BuiltIn.Find(new SourceText("peltn-power", "PROBLEM"), "", diagnostics));
        Assert.Equal("Did you mean 'pelton-power'?", Assert.Single(diagnostics).Mend);
    }

    [Fact]
    public void An_own_problem_takes_the_place_of_a_built_in_one_but_not_of_another_own_one()
    {
        using var folder = new ScratchFolder();
        var own = folder.Write("a/pelton-power.yaml", UsesLaws);

        Assert.Equal(own, Bank.At(folder.Root)
            .Over(Bank.BuiltIn).Entries.Single(entry => entry.Id == "pelton-power").File.Replace('/', Path.DirectorySeparatorChar));
        folder.Write("b/pelton-power.yml", UsesLaws);
        Assert.Contains("rename one", Assert.Throws<BadInputException>(() => Bank.At(folder.Root)).Message);
    }

    [Theory]
    [InlineData("../private.png")]
    [InlineData("inner/../../private.png")]
    [InlineData("link.png")]
    [InlineData("linked/private.png")]
    [InlineData("ABSOLUTE")]
    public void A_bank_reads_nothing_outside_its_folder(string name)
    {
        using var folder = new ScratchFolder();
        var secret = folder.Write("private.png", "not for the bank");
        folder.Write("bank/inner/own.png", "for the bank");
        File.CreateSymbolicLink(folder.PathTo("bank", "link.png"), secret);
        Directory.CreateSymbolicLink(folder.PathTo("bank", "linked"), folder.Root);
        var (shelf, diagnostics) = (new FolderBankSource(folder.PathTo("bank")), new Diagnostics());

        Assert.NotNull(shelf.Picture("inner", new SourceText("own.png", "a.yaml"), diagnostics));
        Assert.Null(shelf.Picture("", new SourceText(name == "ABSOLUTE" ? secret : name, "a.yaml"), diagnostics));
        Assert.Contains("outside the bank's folder", Assert.Single(diagnostics).Message);
    }
}
