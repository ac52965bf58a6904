#:project ../src/ReadCodes.Claims/ReadCodes.Claims.csproj
#:property PublishAot=false
using ReadCodes.Claims;

Console.WriteLine(Claim
    .Named("palindromes", "Under a palindromic window, reversing a word reverses its read.")
    .ForAll(from w in Domain.PalindromicWindows from x in Domain.Words select (w, x))
    .Holds(c => Sides.Equal(c.w.Read(c.x.Reverse()), c.w.Read(c.x).Reverse()))
    .Assert());
