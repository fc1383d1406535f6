using System.CommandLine;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Cli.Commands;

/// <summary>The options that say how to read a class list or a file of answers.</summary>
internal sealed class TableFileOptions
{
    private readonly Option<string> id =
        new("--id-column") { Description = "The column of student ids, by header or letter", HelpName = "COLUMN" };
    private readonly Option<string> name = new("--name-column") { Description = "The column of names", HelpName = "COLUMN" };
    private readonly Option<string> sheet = new("--sheet") { Description = "The one sheet of a workbook to read", HelpName = "NAME" };
    private readonly Option<string> encoding =
        new("--encoding") { Description = "The code page of a file that is not Unicode, such as windows-1251", HelpName = "NAME" };

    public TableFileOptions(Command command) => Array.ForEach<Option>([id, name, sheet, encoding], command.Add);

    public TableOptions Read(ParseResult call) => new()
    {
        IdColumn = call.GetValue(id),
        NameColumn = call.GetValue(name),
        Sheet = call.GetValue(sheet),
        Encoding = call.GetValue(encoding),
    };
}
