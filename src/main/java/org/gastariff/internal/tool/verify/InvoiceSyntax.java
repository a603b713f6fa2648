package org.gastariff.internal.tool.verify;

/** Where the two syntaxes of EN 16931 keep each business term, as paths for {@link XmlNode}. */
enum InvoiceSyntax {
    UBL,
    CII;

    /** Below the document, a line, a party, a period or an allowance, as its name says. */
    enum Term {
        NUMBER("ID", "ExchangedDocument/ID"),
        DATE("IssueDate", "ExchangedDocument/IssueDateTime"),
        TYPE("InvoiceTypeCode|CreditNoteTypeCode", "ExchangedDocument/TypeCode"),
        CURRENCY("DocumentCurrencyCode", "$S/InvoiceCurrencyCode"),
        SELLER("AccountingSupplierParty/Party", "$A/SellerTradeParty"),
        BUYER("AccountingCustomerParty/Party", "$A/BuyerTradeParty"),
        CONTRACT("ContractDocumentReference/ID", "$A/ContractReferencedDocument/IssuerAssignedID"),
        PERIOD("InvoicePeriod", "$S/BillingSpecifiedPeriod"),
        DELIVERY(
                "Delivery/ActualDeliveryDate",
                "SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery/ActualDeliverySupplyChainEvent/OccurrenceDateTime"),
        LINES("InvoiceLine|CreditNoteLine", "SupplyChainTradeTransaction/IncludedSupplyChainTradeLineItem"),
        ALLOWANCES("AllowanceCharge", "$S/SpecifiedTradeAllowanceCharge|SpecifiedLogisticsServiceCharge"),
        LINE_TOTAL("LegalMonetaryTotal/LineExtensionAmount", "$T/LineTotalAmount"),
        NET("LegalMonetaryTotal/TaxExclusiveAmount", "$T/TaxBasisTotalAmount"),
        TAX("TaxTotal/TaxAmount", "$T/TaxTotalAmount"),
        GROSS("LegalMonetaryTotal/TaxInclusiveAmount", "$T/GrandTotalAmount"),
        TAXES("TaxTotal/TaxSubtotal", "$S/ApplicableTradeTax"),
        TAX_BASE("TaxableAmount", "BasisAmount"),
        TAX_PERCENT("TaxCategory/Percent", "RateApplicablePercent"),
        TAX_AMOUNT("TaxAmount", "CalculatedAmount"),
        PARTY_NAME("PartyLegalEntity/RegistrationName PartyName/Name", "Name"),
        PARTY_STREET("PostalAddress/StreetName", "PostalTradeAddress/LineOne"),
        PARTY_POSTCODE("PostalAddress/PostalZone", "PostalTradeAddress/PostcodeCode"),
        PARTY_CITY("PostalAddress/CityName", "PostalTradeAddress/CityName"),
        PERIOD_START("StartDate", "StartDateTime"),
        PERIOD_END("EndDate", "EndDateTime"),
        LINE_ID("ID", "AssociatedDocumentLineDocument/LineID"),
        LINE_ROLE("-", "AssociatedDocumentLineDocument/LineStatusReasonCode"),
        LINE_NAME("Item/Name Item/Description", "SpecifiedTradeProduct/Name SpecifiedTradeProduct/Description"),
        LINE_TEXTS(
                "Item/Name|Description Note Item/AdditionalItemProperty/Value DocumentReference/ID AccountingCost"
                        + " Item/SellersItemIdentification|BuyersItemIdentification/ID",
                "SpecifiedTradeProduct/Name|Description AssociatedDocumentLineDocument/IncludedNote/Content"
                        + " SpecifiedTradeProduct/ApplicableProductCharacteristic/Value"
                        + " SpecifiedLineTradeSettlement/AdditionalReferencedDocument/IssuerAssignedID"
                        + " SpecifiedLineTradeSettlement/ReceivableSpecifiedTradeAccountingAccount/ID"
                        + " SpecifiedTradeProduct/SellerAssignedID|BuyerAssignedID"),
        LINE_AMOUNT(
                "LineExtensionAmount",
                "SpecifiedLineTradeSettlement/SpecifiedTradeSettlementLineMonetarySummation/LineTotalAmount"),
        LINE_QUANTITY("InvoicedQuantity|CreditedQuantity", "SpecifiedLineTradeDelivery/BilledQuantity"),
        LINE_PRICE("Price/PriceAmount", "SpecifiedLineTradeAgreement/NetPriceProductTradePrice/ChargeAmount"),
        LINE_PRICE_BASE("Price/BaseQuantity", "SpecifiedLineTradeAgreement/NetPriceProductTradePrice/BasisQuantity"),
        LINE_PERIOD("InvoicePeriod", "SpecifiedLineTradeSettlement/BillingSpecifiedPeriod"),
        LINE_REFERENCE(
                "DocumentReference/ID", "SpecifiedLineTradeSettlement/AdditionalReferencedDocument/IssuerAssignedID"),
        ALLOWANCE_IS_CHARGE("ChargeIndicator", "ChargeIndicator"),
        ALLOWANCE_REASON("AllowanceChargeReason AllowanceChargeReasonCode", "Reason Description ReasonCode"),
        ALLOWANCE_AMOUNT("Amount", "ActualAmount|AppliedAmount");

        private final String ubl;
        private final String cii;

        Term(String ubl, String cii) {
            this.ubl = ubl;
            this.cii = cii.replace("$T", "$S/SpecifiedTradeSettlementHeaderMonetarySummation")
                    .replace("$S", "SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement")
                    .replace("$A", "SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement");
        }
    }

    String pathOf(Term term) {
        return this == UBL ? term.ubl : term.cii;
    }
}
