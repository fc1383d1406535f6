using System.Drawing;
using PumpQuiz.Scans.Images;

namespace PumpQuiz.Scans.Pages;

/// <summary>A page as a viewer shows it, with what a PDF says besides. Bounds are in the image's pixels.</summary>
/// <param name="Drawings">Annotations, and whatever else on the page we did not print: on a scan, all of it.</param>
internal sealed record PageImage(GreyImage Image, IReadOnlyList<FormField> Fields, IReadOnlyList<Rectangle> Drawings);

/// <param name="Value">The text typed, or for a ticked button the name of its state. Empty for neither.</param>
internal sealed record FormField(Rectangle Bounds, string Value);
