using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Primitives;
using PumpQuiz.Web.Lti.Registrations;

namespace PumpQuiz.Web.Hosting;

internal static class SecurityHeaders
{
    // Maths and figures are inline SVG with no style attribute; only a lecturer's own pictures need data: addresses.
    private const string Sources = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'";

    public static Task Add(HttpContext context, RequestDelegate next)
    {
        // Staff pages are never framed, so that no page can trick a lecturer into a click.
        var isForStaff = context.Request.Path.StartsWithSegments("/admin");
        SetPolicy(context.Response, isForStaff ? null : context.RequestServices.GetRequiredService<PlatformRegistry>().FrameAncestors);

        var headers = context.Response.Headers;
        headers.XContentTypeOptions = "nosniff";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";

        // A platform shows the icon beside each activity.
        headers["Cross-Origin-Resource-Policy"] = context.Request.Path == "/assets/icon.svg" ? "cross-origin" : "same-origin";

        // A student's address is their secret, and their page may be on a shared computer.
        headers["Referrer-Policy"] = "no-referrer";
        headers.CacheControl = "no-cache, no-store";
        if (context.Request.IsHttps)
        {
            headers.StrictTransportSecurity = "max-age=31536000";
        }

        return next(context);
    }

    /// <summary>For a page that talks with a platform: these sites may frame it, open it in a window, and be sent its forms.</summary>
    /// <param name="sites">Origins, joined by spaces; null for none.</param>
    public static void OpenTo(HttpResponse response, string? sites)
    {
        SetPolicy(response, sites, formTargets: sites is null ? "'self'" : $"'self' {sites}");
        response.Headers["Cross-Origin-Opener-Policy"] = sites is null ? "same-origin" : "unsafe-none";
    }

    private static void SetPolicy(HttpResponse response, string? frameAncestors, string formTargets = "'self'")
    {
        var framing = $"frame-ancestors {frameAncestors ?? "'none'"}";
        response.Headers.ContentSecurityPolicy = $"{Sources}; form-action {formTargets}; base-uri 'none'; {framing}";
        response.Headers.XFrameOptions = frameAncestors is null ? "DENY" : StringValues.Empty;
    }
}
