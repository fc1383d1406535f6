using System.Reflection;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lecturer;

internal sealed record Tab(Type Page, string Name, string Path, Func<HttpContext, bool> IsShown);

/// <summary>Lists a page among the tabs of a class or a course, or else in the masthead, for those who may open it.</summary>
/// <param name="path">What follows the class's or the course's address; for the masthead, the whole path.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal class TabAttribute(int order, string name, string path) : Attribute
{
    private static readonly Tab[] All =
    [
        .. from page in typeof(TabAttribute).Assembly.GetTypes()
           let tab = page.GetCustomAttribute<TabAttribute>()
           where tab is not null
           orderby tab.Order
           select new Tab(page, tab.Name, tab.Path, tab.IsShown),
    ];

    public int Order => order;

    public string Name => name;

    public string Path => path;

    public static IEnumerable<Tab> OfClass(StaffRole role) => For(role).Where(tab => Is<ClassPage>(tab));

    public static IEnumerable<Tab> OfCourse(StaffRole role) => For(role).Where(tab => Is<CoursePage>(tab) && !Is<ClassPage>(tab));

    public static IEnumerable<Tab> OfSite(StaffRole role) => For(role).Where(tab => !Is<CoursePage>(tab));

    /// <summary>For a course's tab that only some servers have a use for.</summary>
    public virtual bool IsShown(HttpContext context) => true;

    private static IEnumerable<Tab> For(StaffRole role) => All.Where(tab => role >= AllowAttribute.LeastRoleFor(tab.Page));

    private static bool Is<TPage>(Tab tab) => tab.Page.IsAssignableTo(typeof(TPage));
}
