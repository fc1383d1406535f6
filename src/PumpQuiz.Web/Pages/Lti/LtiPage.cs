using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.Extensions.DependencyInjection;
using PumpQuiz.Web.Hosting;
using PumpQuiz.Web.Lti.Launches;
using PumpQuiz.Web.Lti.Registrations;

namespace PumpQuiz.Web.Pages.Lti;

/// <summary>A form that the browser sends on by itself.</summary>
internal sealed record Forward(string Address, params (string Name, string Value)[] Fields);

/// <summary>One step of a launch. Its forms come from other sites, so a state or a ticket stands in for the anti-forgery token.</summary>
[IgnoreAntiforgeryToken]
internal abstract class LtiPage : PageModel
{
    /// <summary>Where it is set, the page shows only what to do about it.</summary>
    public LaunchRefusal? Refusal { get; private set; }

    public Forward? Forward { get; protected set; }

    protected List<Platform> Registered { get; private set; } = [];

    /// <summary>Whether the browser says that one of this server's own pages sent the request.</summary>
    protected bool IsFromOwnPage => Request.Headers["Sec-Fetch-Site"] == "same-origin";

    /// <summary>From the form, or else the address; null where it is empty.</summary>
    public string? Sent(string name)
    {
        var values = Request.HasFormContentType ? Request.Form[name] : Request.Query[name];
        return values.FirstOrDefault() is { Length: > 0 } value ? value : null;
    }

    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        var registry = Service<PlatformRegistry>();
        Registered = await registry.AllAsync();
        SecurityHeaders.OpenTo(Response, registry.FrameAncestors);
        var executed = await next();
        if (executed.Exception is LaunchRefusal refusal)
        {
            Refusal = refusal;
            Response.StatusCode = refusal.Status;
            executed.ExceptionHandled = true;
            executed.Result = Page();
        }
    }

    protected T Service<T>()
        where T : notnull => HttpContext.RequestServices.GetRequiredService<T>();

    /// <exception cref="LaunchRefusal">It has been removed.</exception>
    protected Platform PlatformOf(string id) => Registered.Find(platform => platform.Id == id) ?? throw LaunchRefusal.SetUp("platform");

    protected IActionResult SeeOther(string address)
    {
        Response.Headers.Location = address;
        return StatusCode(StatusCodes.Status303SeeOther);
    }
}
