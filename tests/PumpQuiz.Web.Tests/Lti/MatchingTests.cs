using PumpQuiz.Files.Rosters;
using PumpQuiz.Web.Lti.Courses;
using PumpQuiz.Web.Lti.Launches;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Tests.Lti;

public class MatchingTests
{
    private static readonly Student[] Roster =
    [
        new("4217", "Example, Zoe") { Number = "4217" },
        new("004300", "Sam Sample") { Number = "004300", Email = "sam@example.edu" },
        new("tejemplo", "Tomás Ejemplo Muestra") { Username = "tejemplo" },
        new("21/ME/042", "Priya Udaharan") { Number = "21/ME/042" },
    ];

    /// <param name="expected">Null where the lecturer must decide.</param>
    [Theory]
    [InlineData("Zoë Example", "004217", null, null, "4217")]
    [InlineData("Priya Udaharan", "21-me-042", null, null, "21/ME/042")]
    [InlineData("Sam Sample", null, "SAM@example.edu", null, "004300")]
    [InlineData("Samuel Other", "004300", "sam@example.edu", null, "004300")]
    [InlineData("Tomas Ejemplo", "9001", null, "tejemplo", "tejemplo")]
    [InlineData("Kim Specimen", "004217", null, null, null)]
    [InlineData("Kim Example", "004217", null, null, null)]
    [InlineData("Zoë Example", null, "zoe@example.edu", null, null)]
    [InlineData("Sam Sample", "004306", "sam@example.edu", null, null)]
    [InlineData("Sam Sample", "004217", "sam@example.edu", null, null)]
    [InlineData(null, "004217", null, null, null)]
    [InlineData(null, null, null, null, null)]
    [InlineData("Kim Specimen", "9002", "kim@example.edu", "kim", "9002")]
    [InlineData("Kim Specimen", null, "kim@example.edu", "kim", "kim")]
    public void A_match_is_sure_only_where_two_details_agree(string name, string number, string email, string username, string expected)
    {
        var user = new PlatformUser("5", name, null, null, email, number, username);
        var course = new ServedCourse(new CourseRow("course", 1, "Pumps", 0, default), Roster.Select(Member.New));

        Assert.Equal(expected, new RosterMatching(course, [new Person("course", "5", "").Described(user)]).Decide(user));
    }
}
