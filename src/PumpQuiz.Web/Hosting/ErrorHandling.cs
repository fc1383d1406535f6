using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Hosting;

/// <summary>Turns what a request throws into a status, which the trouble page then explains, and a line in the log.</summary>
internal sealed class ErrorHandling(RequestDelegate next, ServerOptions options)
{
    public async Task InvokeAsync(HttpContext context)
    {
        try
        {
            await next(context);
        }
        catch (BadHttpRequestException refusal) when (!context.Response.HasStarted)
        {
            context.Response.StatusCode = refusal.StatusCode;
        }
        catch (Exception fault) when (!context.RequestAborted.IsCancellationRequested)
        {
            // The route's pattern, because the path itself may be a personal link.
            var route = (context.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText;
            var ofDatabase = Database.FaultIn(fault);
            options.Log($"error: {context.Request.Method} /{route}: {fault.GetType().Name}: {(ofDatabase ?? fault).Message}");
            if (context.Response.HasStarted)
            {
                context.Abort();
                return;
            }

            context.Response.ContentType = null;
            context.Response.StatusCode = ofDatabase is null ? StatusCodes.Status500InternalServerError
                : StatusCodes.Status503ServiceUnavailable;
        }

        // The anti-forgery check reads the body first, and reports one that is too long as a bad token.
        if (context.Response is { HasStarted: false, StatusCode: StatusCodes.Status400BadRequest }
            && context.Request.ContentLength > context.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize)
        {
            context.Response.StatusCode = StatusCodes.Status413PayloadTooLarge;
        }
    }
}
