package epaper.tool.table;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What may show the code page of a list that is not in Unicode.
 *
 * @param isHeader knows the headers that such a list may have
 * @param currency the code of the shop's currency, or null
 */
public record CodePageClues(Predicate<String> isHeader, String currency) {
    /** The code page of Windows where each currency is at home. */
    private static final Map<String, String> CURRENCIES_BY_PAGE = Map.of(
            "windows-1250", "PLN CZK HUF RON BAM",
            "windows-1251", "RUB UAH BYN BGN KZT MKD",
            "windows-1254", "TRY",
            "windows-1255", "ILS",
            "windows-1256", "SAR AED EGP KWD QAR JOD IQD BHD OMR",
            "x-windows-874", "THB",
            "windows-31j", "JPY",
            "GBK", "CNY",
            "x-windows-949", "KRW",
            "Big5", "TWD HKD");

    Optional<Charset> pageAtHome() {
        return CURRENCIES_BY_PAGE.entrySet().stream()
                .filter(page -> currency != null && page.getValue().contains(currency))
                .map(Map.Entry::getKey)
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .findFirst();
    }
}
