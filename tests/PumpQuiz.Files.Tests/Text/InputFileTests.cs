using System.Text;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Tests.Text;

public class InputFileTests
{
    private readonly Diagnostics said = new();

    static InputFileTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Unicode_is_read_with_or_without_its_mark_and_line_ends_become_one(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes("id,name\r\n1,Zoë\r2,தமிழ்\n")];

        Assert.Equal("id,name\n1,Zoë\n2,தமிழ்\n", InputFile.FromBytes("a.csv", bytes).ReadText(said));
        Assert.Empty(said);
    }

    [Theory]
    [InlineData(1252, "Zoë Müller,12 m³/s at 30°")]
    [InlineData(10000, "Zoë Müller,René Peña")]
    [InlineData(850, "Zoë Müller,René Peña")]
    [InlineData(1251, "Иван Примеров,Мария Образцова,Пётр Тестов")]
    [InlineData(932, "見本 たろう,みほん はなこ,サンプル いちろう")]
    public void A_code_page_is_guessed_with_a_warning_that_shows_the_reading(int page, string row)
    {
        var text = InputFile.FromBytes("a.csv", Encoding.GetEncoding(page).GetBytes($"name\n{row}\n")).ReadText(said);

        Assert.Equal($"name\n{row}\n", text);
        var warning = Assert.Single(said);
        Assert.Equal((Severity.Warning, 2), (warning.Severity, warning.Place.Line));
        Assert.Contains($"'{row.Split(',')[0]}'", warning.Message);
    }

    [Fact]
    public void A_named_code_page_is_used_without_a_warning_but_never_on_Unicode()
    {
        Assert.Equal("Łukasz", InputFile.FromBytes("a", Encoding.GetEncoding(1250).GetBytes("Łukasz")).ReadText(said, "cp1250"));
        Assert.Equal("Łukasz", InputFile.FromBytes("a", Encoding.UTF8.GetBytes("Łukasz")).ReadText(said, "windows-1250"));
        Assert.Empty(said);
    }

    [Fact]
    public void A_row_pasted_from_an_older_file_does_not_spoil_the_rest()
    {
        byte[] bytes = [.. Encoding.UTF8.GetBytes("Zoë\n"), .. Encoding.Latin1.GetBytes("René")];

        Assert.Equal("Zoë\nRené", InputFile.FromBytes("a", bytes).ReadText(said));
        Assert.Single(said);
    }

    [Fact]
    public void Binary_files_and_unknown_encodings_are_refused()
    {
        var picture = InputFile.FromBytes("a.png", [0x89, 0x50, 0x4E, 0x47, 0, 0, 0, 13, 0x49, 0x48, 0x44, 0x52]);

        Assert.Contains("a.png: this is not a text file", Assert.Throws<BadInputException>(() => picture.ReadText(said)).Message);
        Assert.Contains("no encoding called 'klingon'", Assert.Throws<BadInputException>(() => picture.ReadText(said, "klingon")).Message);
    }

    [Fact]
    public void A_missing_file_a_folder_and_a_large_file_each_get_their_own_message()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("roster.csv", new string('x', 2049));
        static string Refusal(string path) => Assert.Throws<BadInputException>(() => InputFile.FromPath(path, 2048)).Message;

        Assert.EndsWith("there is no such file. Did you mean 'roster.csv'?", Refusal(folder.PathTo("rooster.csv")));
        Assert.Contains("a folder, not a file", Refusal(folder.Root));
        Assert.Equal($"{path}: the file is larger than the limit of 2 KB", Refusal(path));
        Assert.Equal(2049, InputFile.FromPath(path, 2049).Bytes.Length);
    }
}
