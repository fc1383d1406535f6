using System.Text;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tests.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Tests.Rosters;

public class RosterLayoutTests
{
    private readonly Diagnostics said = [];

    [Theory]
    [InlineData("OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#1001,#asample,Sample,Ann,#")]
    [InlineData("ID,Name,Status\n1001,Ann Sample,Enrolled\n1002,Bob Example,Dropped\n1003,Cy Specimen,**Web Withdrawal**")]
    [InlineData("ID,Name,Drop Date\n1001,Ann Sample,\n1002,Bob Example,2027-10-01")]
    [InlineData("Student ID,Name,Availability\n1001,Ann Sample,Yes\n1002,Bob Example,No")]
    [InlineData("Vorname,Nachname,ID-Nummer,Rollen\nAnn,Sample,1001,Teilnehmer/in\nTom,Teacher,9,Trainer/in ohne Bearbeitungsrecht")]
    [InlineData("Prénom,Nom,Numéro d'identification,Rôles\nAnn,Sample,1001,\"Étudiant, Tuteur\"\nTom,Teacher,9,Enseignant")]
    [InlineData("Nombre,Apellido(s),Número de ID,Roles\nAnn,Sample,1001,Estudiante\nTom,Teacher,9,Profesor sin permiso de edición")]
    [InlineData("Имя,Фамилия,Индивидуальный номер,Роли\nAnn,Sample,1001,Студент\nTom,Teacher,9,Учитель")]
    public void Only_enrolled_students_are_read(string list) => Assert.Equal(["1001 Ann Sample"], Read(Made.Text(list)));

    [Theory]
    [InlineData("Last Name,First Name,Email Address,Quiz\nDate,,,Nov 1\nPoints,,,10\nClass average,,,8\nSample,Ann,ann@example.edu,9")]
    [InlineData("Submission ID,Name,SID,Email,Score\n11,Ann Sample,,ann@example.edu,1\n\nPoint Values,,,1.0,0.0\nAnother footer,,,2.0,")]
    public void Summary_rows_are_not_students(string list) => Assert.Equal(["ann@example.edu Ann Sample"], Read(Made.Text(list)));

    [Fact]
    public void Whoever_is_left_out_is_named()
    {
        Read(Made.Text("ID,Name,Status\n1001,Ann Sample,Enrolled\n1002,Bob Example,Dropped"));

        Assert.Contains("in.csv:3: '1002' (Bob Example) is left out, as their 'Status' is 'Dropped'", said.Select(each => each.ToString()));
    }

    [Theory]
    [InlineData("Nro,Opiskelijanumero,Etunimi,Sukunimi,Ohjelma\n1,A10021,Ann,Sample,Kone\n2,A10022,Bob,Example,Kone", "'Opiskelijanumero'")]
    [InlineData("Lista\nSorszám;Teljes név;Kód;Pont\n1.;Ann Sample;A10021;7\n2.;Bob Example;A10022;9", "'Kód'")]
    [InlineData("Ann Sample,A10021,2027-01-05\nBob Example,A10022,2027-01-06", "column B")]
    public void Unknown_columns_are_judged_by_what_they_hold(string list, string chosen)
    {
        Assert.Equal(["A10021 Ann Sample", "A10022 Bob Example"], Read(Made.Text(list)));
        Assert.Contains(said, each => each.Severity == Severity.Warning && each.Message.Contains($"ids from {chosen}"));
    }

    [Fact]
    public void Two_columns_that_could_be_ids_are_a_question() => Assert.Contains(
        "could each be the student's id",
        Assert.Throws<BadInputException>(() => Read(Made.Text("Tunnus,Puhelin,Nimi\n10021,5550101,Ann Sample\n10022,5550102,Bob Example"))).Message);

    [Theory]
    [InlineData(932, "山田太郎")]
    [InlineData(932, "さとう はな")]
    [InlineData(949, "홍길동")]
    [InlineData(10000, "Renée Sample")]
    [InlineData(1252, "Zoë Ñúñez")]
    public void A_short_list_in_a_code_page_keeps_its_names(int page, string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

        Assert.Equal([$"1001 {name}"], Read(Made.Text($"id,name\n1001,{name}\n", encoding: Encoding.GetEncoding(page))));
    }

    [Fact]
    public void A_hidden_row_is_read_and_pointed_out()
    {
        Assert.Equal(["1001 Ann"], Read(Workbook("""<row hidden="1"><c><v>1001</v></c><c t="str"><v>Ann</v></c></row>""")));
        Assert.Contains(said, each => each.Message == "hidden rows are read like the others: 2");
    }

    [Fact]
    public void An_unsaved_formula_matters_only_in_a_column_that_is_read()
    {
        Assert.Equal(["1001 Ann"], Read(Workbook("""<row><c><v>1001</v></c><c t="str"><v>Ann</v></c><c><f>1+1</f></c></row>""")));
        Assert.Contains(
            "column B was saved without its value",
            Assert.Throws<BadInputException>(() => Read(Workbook("<row><c><v>1001</v></c><c><f>Z9</f></c></row>"))).Message);
    }

    private static InputFile Workbook(string row) => Made.Zip(Made.WorkbookParts(
        """<row><c t="str"><v>id</v></c><c t="str"><v>name</v></c><c t="str"><v>total</v></c></row>""" + row));

    private string[] Read(InputFile file) => [.. RosterFile.Read(file, said).Select(student => $"{student.Id} {student.Name}")];
}
