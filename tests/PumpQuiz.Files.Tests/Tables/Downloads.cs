namespace PumpQuiz.Files.Tests.Tables;

/// <summary>Made-up files in the shapes that the platforms export.</summary>
internal static class Downloads
{
    public const string MoodleParticipants = """
        "First name","Last name","ID number","Email address",Groups
        Zoë,Example,004217,zoe@example.edu,"Lab A, Lab B"
        Sam,Sample,004300,sam@example.edu,
        """;

    public const string MoodleGrades = """
        "First name","Last name","ID number","Email address","Assignment: Pumps 1 (Real)","Quiz: Jets (Real)","Course total (Real)"
        Zoë,Example,004217,zoe@example.edu,-,-1.50,-
        Sam,Sample,004300,sam@example.edu,-,4.00,4.00
        """;

    public const string Canvas = """"
        Student,ID,SIS User ID,SIS Login ID,Section,Jets (880),Pumps 1 (881),Current Score
        ,,,,,,Manual Posting,
            Points Possible,,,,,5.00,10.00,(read only)
        "Example, Zoë",5012,004217,zexample,Lab A,4.00,,80.00
        "Sample, Sam",5013,004300,ssample,Lab B,EX,,
        "Student, Test",5099,,0a1b2c,Lab A,,,
        """";

    public static readonly string Blackboard = """
        "Last Name"~"First Name"~"Username"~"Student ID"~"Last Access"~"Availability"~"Pumps 1 [Total Pts: 10 Score] |123456"
        "Example"~"Zoë"~"zexample"~"004217"~"2026-03-01 09:00:00"~"Yes"~"Needs Grading"
        "Sample"~"Sam"~"ssample"~"004300"~""~"Yes"~""
        "Tutor_PreviewUser"~"Tia"~"ttutor_previewuser"~""~""~"Yes"~""
        """.Replace('~', '\t');
}
