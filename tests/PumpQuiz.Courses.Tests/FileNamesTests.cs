using CsCheck;
using PumpQuiz.Courses.Folders;

namespace PumpQuiz.Courses.Tests;

public class FileNamesTests
{
    [Theory]
    [InlineData("004217")]
    [InlineData("zoë.example+1@example.edu")]
    [InlineData("ME 21-042")]
    [InlineData("console")]
    public void A_plain_id_is_its_own_name(string id) => Assert.Equal($"{id}.pdf", FileNames.PdfOf(id));

    [Theory]
    [InlineData("con", "con~")]
    [InlineData("LPT1.old", "LPT1_old~")]
    [InlineData("21/ME/042", "21_ME_042~")]
    [InlineData("-rf", "_rf~")]
    [InlineData("ends.", "ends_~")]
    public void Any_other_keeps_its_letters_and_gains_a_hash(string id, string start) =>
        Assert.Matches($"^{start}[0-9a-f]{{12}}\\.pdf$", FileNames.PdfOf(id));

    [Fact]
    public void Different_ids_get_different_names_that_every_system_takes()
    {
        Dictionary<string, string> owners = new(StringComparer.OrdinalIgnoreCase);

        Gen.String[Gen.Char["ab1_~./\\:*?\"<>| \0\né\u0301த"], 1, 120].ForAll(id =>
        {
            var name = FileNames.PdfOf(id);
            Assert.Matches("""^[^-. /\\:*?"<>|\p{Cc}][^/\\:*?"<>|\p{Cc}]*\z""", name);
            Assert.InRange(System.Text.Encoding.UTF8.GetByteCount(name), 1, 200);
            Assert.True(owners.TryAdd(name, id) || owners[name] == id);
        });
    }
}
